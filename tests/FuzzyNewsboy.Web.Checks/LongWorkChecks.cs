namespace FuzzyNewsboy.Web.Checks;

public class LongWorkChecks(Site site) : Visit(site)
{
    [Fact]
    public async Task It_shows_progress_leaves_the_page_free_and_can_be_cancelled()
    {
        await StartMinutesOfWork();
        await Until(".status progress[value]");
        await Page.GetByRole(AriaRole.Link, new() { Name = "The paper" }).ClickAsync();
        await Page.Locator("#tau-slider").PressAsync("Home");
        await Expect(Page.Locator("#profit")).ToHaveTextAsync("4726.67");
        await Page.GetByRole(AriaRole.Link, new() { Name = "Your plan" }).ClickAsync();

        await Button("Cancel").ClickAsync();
        await UntilIdle();
        await Expect(Page.Locator("#backtest .figures")).ToHaveCountAsync(0);
        await AssertThatANewWorkerPlans();
    }

    [Fact]
    public async Task It_is_dropped_once_its_settings_have_changed()
    {
        await StartMinutesOfWork();
        await AssertThatANewWorkerPlans();
    }

    private async Task StartMinutesOfWork()
    {
        await Go("#plan");
        await Open("Catalogue", Files.Text("shop.csv", MadeUp.Groups(20)));
        await Until("#orders");
        await Open("Sales", Files.Text("sales.csv", MadeUp.Sales(products: 20, days: 730)));
        await Until("#backtest");
        await Field("Whole units").UncheckAsync();
        await Choose("Orders", "Joint");
        await UntilIdle();
        await Button("Run the backtest").ClickAsync();
        await Until(".status:has-text('Replaying')");
    }

    private async Task AssertThatANewWorkerPlans()
    {
        await Page.RunAndWaitForWorkerAsync(() => Choose("Orders", "Separate"));
        await UntilIdle();
        await Expect(Page.Locator("#plan:not(.stale)")).ToContainTextAsync("correlated model, separate orders");
    }
}
