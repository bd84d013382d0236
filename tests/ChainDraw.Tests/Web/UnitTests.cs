using static Microsoft.Playwright.Assertions;

namespace ChainDraw.Tests.Web;

/// <summary>A unit means what the user meant by it.</summary>
public class UnitTests : InBrowser
{
    [Needs(Outside.Chromium)]
    public async Task A_number_just_typed_takes_the_unit_and_a_settled_one_converts()
    {
        await Click("#example-fan");
        await Type(("power", "10"));
        await Page.Keyboard.PressAsync("Tab");
        await Page.Keyboard.PressAsync("h");
        await See("#field-power-note").ToHaveTextAsync("Taken as 10 hp. Convert from 10 kW");
        await See("#field-power").ToHaveValueAsync("10");
        await AssertAccessible();
        await Click("#field-power-other");
        await See("#field-power").ToHaveValueAsync("13.41");

        await Type(("power", "20"), ("name", "Fan"));
        await Select("#field-power-unit", "kW");
        await See("#field-power-note").ToHaveTextAsync("Converted from 20 hp. I meant 20 kW");
        await Click("#field-power-other");
        await See("#field-power").ToHaveValueAsync("20");
    }

    [Needs(Outside.Chromium)]
    public async Task A_number_in_error_takes_the_unit()
    {
        await Click("#example-fan");
        await Type(("centre_distance", "28"), ("name", "Fan"));
        await See("#field-centre_distance").ToHaveAttributeAsync("aria-invalid", "true");
        await Select("#field-centre_distance-unit", "in");
        await See("#field-centre_distance").ToHaveValueAsync("28");
        await See("#problem").ToBeHiddenAsync();
    }

    [Needs(Outside.Chromium)]
    public async Task Reading_inches_changes_neither_the_ranking_nor_the_parts()
    {
        await Click("#example-conveyor");
        var ranked = await Page.Locator("#ranking td:is(.chain, .teeth, .stock)").AllTextContentsAsync();
        await Select("#field-units", "in");
        await See("#ranking td:is(.chain, .teeth, .stock)").ToHaveTextAsync(ranked);
        await See("#ranking td.centres >> nth=0").ToContainTextAsync("in");
        await See("#kept-parts").ToHaveTextAsync("Metric parts");

        await Click("#kept-parts", "#release");
        await Expect(Chosen).Not.ToContainTextAsync("B-");
    }

    [Needs(Outside.Chromium)]
    public async Task A_bolt_pattern_is_answered_in_its_own_words_and_units_and_is_saved()
    {
        await Click("#mode-sprocket", "#example-plate");
        await Type(("hole_diameter", "M6"));
        await See("#problem").ToContainTextAsync("\"M6\" is a thread");
        await Type(("hole_diameter", "6.5"), ("bolt_circle", "9 in"));
        await See("#problem").ToContainTextAsync("9 in puts the holes");
        await Type(("bolt_circle", "4 in"));
        await See("#panel .card tr").ToContainTextAsync(["Thickness", "4 in", "4 × Ø6.5 mm"]);

        var saved = await Download("#save");
        await Visit();
        await Page.SetInputFilesAsync("#file-to-open", saved);
        await See("#field-hole_diameter").ToHaveValueAsync("6.5");
        await See("#field-part").ToHaveAttributeAsync("placeholder", "such as 60B19");
    }
}
