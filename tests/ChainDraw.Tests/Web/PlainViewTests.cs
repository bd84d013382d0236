namespace ChainDraw.Tests.Web;

/// <summary>What decides a choice is in view, once, and hides nothing.</summary>
public class PlainViewTests : InBrowser
{
    [Needs(Outside.Chromium)]
    public async Task Hardening_shows_in_the_ranking_at_any_width_and_in_the_comparison()
    {
        await Click("#example-conveyor", "#fold-driver");
        await Select("#field-driver-hardened", "true");
        await See("#ranking td.remarks:has-text('to be hardened') >> nth=0").ToBeVisibleAsync();
        await Page.SetViewportSizeAsync(390, 640);
        const string underTeeth = "() => getComputedStyle(document.querySelector('[data-remarks*=hardened]'), '::after').content";
        await Page.WaitForFunctionAsync(underTeeth + ".includes('to be hardened')");
        await Click("#tab-compare");
        await See("#comparison tr:has(th:text-is('Remarks'))").ToContainTextAsync("to be hardened");
    }

    [Needs(Outside.Chromium)]
    public async Task Equal_figures_are_compared_only_when_asked_for()
    {
        await Click("#example-conveyor", "#tab-compare");
        const string equalRows = "#comparison tr:has(th[scope=row]):not(.differs, #compared-to-confirm, :has(th:text-is('Remarks')))";
        await See(equalRows).ToHaveCountAsync(0);
        await Click("#equal-rows");
        await See("#comparison tbody:first-of-type tr:has(th:text-is('Lubrication')), #compared-warnings").ToHaveCountAsync(2);
    }

    [Needs(Outside.Chromium)]
    public async Task With_a_tensioner_the_centre_distance_is_named_and_stands_clear_of_the_chain()
    {
        await Click("#example-conveyor", "#tensioner");
        await See("#drawing .caption").ToHaveTextAsync("Centre distance 800 mm");
        await See("#drawing .label.centres").ToHaveCountAsync(0);
        var (caption, chain) = (await Box("#drawing .caption"), await Box("#drawing g.chain"));
        Assert.True(caption.Y > chain.Y + chain.Height || caption.X + caption.Width < chain.X);
        await Click("#fold-service");
        await See("#no-hours").ToContainTextAsync("Design factor");
    }

    [Needs(Outside.Chromium)]
    public async Task On_a_phone_an_error_shows_once_and_a_sprocket_s_files_can_be_told_apart()
    {
        await Visit(width: 390);
        await Click("#mode-sprocket", "#example-plate");
        await Type(("holes", "many"));
        Assert.InRange((await Box("#field-holes-error")).Width, 340, 390);
        Assert.InRange((await Box("#problem")).Width, 0, 30);
        await AssertAccessible();
        await Type(("holes", "4"));
        await See("#panel .card tr:has(th:text-is('Bore')) small").ToHaveCountAsync(0);
        await See("#panel .card").ToContainTextAsync("Over the tips of the teeth");
        await Click("#download");
        Assert.Equal(4, (await Page.Locator("dialog .files button").AllInnerTextsAsync()).Distinct().Count());
    }

    private Task<Microsoft.Playwright.LocatorBoundingBoxResult> Box(string selector) => Page.Locator(selector).BoundingBoxAsync();
}
