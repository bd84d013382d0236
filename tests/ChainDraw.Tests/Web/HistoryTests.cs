namespace ChainDraw.Tests.Web;

/// <summary>Back and Undo take nothing back without saying so.</summary>
public class HistoryTests : InBrowser
{
    [Needs(Outside.Chromium)]
    public async Task Back_returns_to_the_earlier_view_and_then_names_the_edit_that_it_takes_back()
    {
        await Click("#example-fan", "#tab-compare");
        await Type(("power", "20"));
        await Click("#tab-calculation", "#mode-sprocket");
        await Page.GoBackAsync();
        await See("#tab-calculation").ToHaveAttributeAsync("aria-selected", "true");
        await Page.GoBackAsync();
        await See("#tab-compare").ToHaveAttributeAsync("aria-selected", "true");
        await See("#field-power").ToHaveValueAsync("20");
        await See("#undone").ToBeHiddenAsync();

        await Page.GoBackAsync();
        await See("#undone p").ToHaveTextAsync("Undone: Power from 20 kW back to 26 kW");
        await AssertAccessible();
        await Click("#redo-undone");
        await See("#field-power").ToHaveValueAsync("20");
        await See("#undone").ToBeHiddenAsync();
    }

    [Needs(Outside.Chromium)]
    public async Task Undo_passes_over_views_and_Redo_outlasts_them()
    {
        await Visit(width: 390);
        await Click("#example-fan");
        await Select("#field-units", "in");
        await Click("#tab-calculation", "#undo");
        await See("#undone p").ToContainTextAsync("Undone: Units from in");
        await See("#undone").ToBeInViewportAsync();
        await See("#field-power").ToHaveValueAsync("26");
        await Click("#tab-compare", "#redo");
        await See("#field-units").ToHaveValueAsync("in");
        await See("#redo").ToBeDisabledAsync();
    }
}
