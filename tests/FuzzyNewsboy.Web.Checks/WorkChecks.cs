namespace FuzzyNewsboy.Web.Checks;

/// <summary>A buyer's work is edited, kept and guarded.</summary>
public class WorkChecks(Site site) : Visit(site)
{
    private const string Example = "P-I\t10\t15\t400\t500\t600\tP-II\t1\r\nP-II\t6\t10\t600\t700\t800\t\t\r\n";

    private ILocator Profit => Figure("Expected profit");

    [Fact]
    public async Task Cells_are_pasted_edited_and_marked_and_an_order_is_overridden()
    {
        await StartWithExample();
        await Field("cost, row 2").FillAsync("ten");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Field("cost, row 3")).ToBeFocusedAsync();
        await Expect(Field("cost, row 2")).ToHaveAccessibleDescriptionAsync("must be a number");

        await Button("Undo").ClickAsync();
        await Expect(Field("cost, row 2")).ToHaveValueAsync("10");

        // At 640, P-II sells out: equation (15) gives it 2560.00, where 680 earns 2688.40.
        await Type("Your order of P-II", "640");
        await Expect(Page.Locator("#override-cost")).ToContainTextAsync("128.40 less");
    }

    [Fact]
    public async Task A_bad_or_mistaken_file_loses_nothing()
    {
        await StartWithExample();
        await Open("Catalogue", Files.Text("broken.xlsx", "PK\u0003\u0004 and no more"));
        await Expect(Page.Locator(".refusal")).ToContainTextAsync("broken.xlsx was not opened");
        await Expect(Field("product, row 2")).ToHaveValueAsync("P-I");

        await Page.Locator("#catalogue").EvaluateAsync(
            """
            zone => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File(["who,phone\nAnn,123\n"], "contacts.csv"));
              zone.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
            }
            """
        );
        await Expect(Field("who, row 2")).ToHaveValueAsync("Ann");
        await Page.ReloadAsync();
        await Button("Put it back").ClickAsync();
        await Expect(Profit).ToHaveTextAsync("4855.06");
    }

    [Fact]
    public async Task A_name_that_holds_markup_stays_text()
    {
        const string Name = "<img src=x onerror=a()>";
        await StartWithExample(Example.Replace("P-II", Name, StringComparison.Ordinal));
        await Expect(Page.Locator("#orders tbody th").Last).ToHaveTextAsync(Name);
        await Field("Chart each product").CheckAsync();
        await Expect(Page.Locator(".flows svg")).ToContainTextAsync(Name);
        await Expect(Page.GetByRole(AriaRole.Img, new() { Name = $"{Name}: demand" })).ToBeVisibleAsync();
        Assert.DoesNotContain("<img", File.ReadAllText(await Download("Download the report")), StringComparison.Ordinal);

        await Type("product, row 3", "Other");
        await Expect(Page.Locator("#catalogue .notice.error")).ToContainTextAsync(Name);
        await Expect(Page.Locator("img")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Work_survives_a_reload_until_it_is_cleared()
    {
        await Go("#plan");
        await Button("Use a sample bakery").ClickAsync();
        await Until("#orders");
        await Button("Use the sample's sales").ClickAsync();
        await Until("#backtest");
        await Type("Your order of Croissant", "120");
        await Until("#override-cost");
        var profit = await Profit.InnerTextAsync();

        await Page.ReloadAsync();
        await Until("#override-cost");
        await Expect(Profit).ToHaveTextAsync(profit);

        await Button("Clear my work").ClickAsync();
        await Button("Yes, clear it for good").ClickAsync();
        await Page.ReloadAsync();
        await Expect(Page.Locator(".buying > section")).ToHaveCountAsync(2);
        var kept = await Page.EvaluateAsync<int[]>(
            """
            async () => {
              const answer = request => new Promise(resolve => (request.onsuccess = () => resolve(request.result)));
              const database = await answer(indexedDB.open((await indexedDB.databases())[0].name));
              return [localStorage.length, await answer(database.transaction("sales").objectStore("sales").count())];
            }
            """
        );
        Assert.Equal([0, 0], kept);
    }

    [Fact]
    public async Task A_typed_order_ends_with_the_next_export_and_a_download_is_named_for_its_day()
    {
        await Go("#plan");
        await Open("Catalogue", Files.Text("shop.csv", "product,cost,price\nP0,1,3\n"));
        await Expect(Page.Locator("#catalogue")).ToContainTextAsync("open your past sales");
        await Open("Sales", Files.Text("monday.csv", MadeUp.Sales(products: 1, days: 40)));
        await Type("Your order of P0", "7");
        await Until("#override-cost");

        await Open("Sales", Files.Text("tuesday.csv", MadeUp.Sales(products: 1, days: 41)));
        await Expect(Page.Locator(".buying .problem")).ToContainTextAsync("no longer apply");
        await Expect(Field("Your order of P0")).ToHaveValueAsync("");
        await UntilIdle();
        var download = await Page.RunAndWaitForDownloadAsync(() => Button("Download CSV").ClickAsync());
        Assert.Equal("plan-2025-02-11.csv", download.SuggestedFilename);
    }

    [Fact]
    public async Task Malformed_stored_work_gives_a_message_and_an_empty_page()
    {
        await StartWithExample();
        await Page.EvaluateAsync("localStorage[localStorage.key(0)] = localStorage[localStorage.key(0)].slice(0, 90)");
        await Page.ReloadAsync();
        await Expect(Page.Locator(".buying .problem")).ToContainTextAsync("could not be read");
        await Expect(Page.Locator(".sheet")).ToHaveCountAsync(0);
    }

    private async Task StartWithExample(string clipboard = Example)
    {
        await Go("#plan");
        await Button("Start empty").ClickAsync();
        await ChooseThePapersSettings();
        await Page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        await Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", clipboard);
        await Field("product, row 2").PressAsync("ControlOrMeta+V");
        await Until("#orders");
        await Expect(Profit).ToHaveTextAsync("4855.06");
    }
}
