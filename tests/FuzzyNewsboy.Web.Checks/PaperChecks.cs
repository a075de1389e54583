using System.Text.RegularExpressions;

namespace FuzzyNewsboy.Web.Checks;

public class PaperChecks(Site site) : Visit(site)
{
    private ILocator Profit => Page.Locator("#profit");

    [Fact]
    public async Task Moving_tau_by_keyboard_moves_Table_III_and_the_address()
    {
        await Go("");
        await Expect(Profit).ToHaveTextAsync("4855.06");
        for (var tenths = 0; tenths < 5; tenths++)
            await Page.Locator("#tau-slider").PressAsync("PageDown");

        var row = Page.Locator("#table-3 [aria-current] > *");
        await Expect(row).ToHaveTextAsync(["0.5", "657.78", "2636.54", "4803.21", "1.62 %"]);
        await Expect(Page).ToHaveURLAsync(new Regex("#tau=0.5$"));
        await Page.ReloadAsync();
        await Expect(Profit).ToHaveTextAsync("4803.21");
    }

    [Fact]
    public async Task Table_III_of_a_shared_example_is_the_sweep_of_the_command_line()
    {
        var catalogue = Files.Text(
            "pair.csv",
            "product,cost,price,low,likely,high,substitute,tau\nP-I,10,15,300,500,600,P-II,1\nP-II,2,10,600,700,800,,\n"
        );
        var sweep = File.ReadLines(Files.Run("sweep.txt", "sweep", catalogue, "--optimism", "0.3"))
            .Where(line => line is ['0' or '1', '.', ..])
            .SelectMany(line => line.Split("  ", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries));

        await Go("#optimism=0.3&low1=300&c2=2");
        await Expect(Page.Locator("#table-3 tbody tr > *")).ToHaveTextAsync(sweep);
    }

    [Fact]
    public async Task A_malformed_address_or_number_gives_a_message()
    {
        await Go("#tau=0.5&<b>=1");
        await Expect(Page.GetByRole(AriaRole.Alert).First).ToContainTextAsync("The address could not be read");
        await Expect(Profit).ToHaveTextAsync("4855.06");

        await Type("Optimism, λ", "7");
        await Expect(Page.Locator(".dial .error")).ToContainTextAsync("from 0 to 1");
        await Button("Back to Table I").ClickAsync();
        await Expect(Field("Optimism, λ")).ToHaveValueAsync("0.5");
    }

    [Fact]
    public async Task It_is_accessible_and_fits_a_phone()
    {
        await Go("");
        await AssertUsableAt(1280);
        await AssertUsableAt(360);
    }
}
