using System.Globalization;
using ChainDraw.Export.Phrases;
using static Microsoft.Playwright.Assertions;

namespace ChainDraw.Tests.Web;

/// <summary>The calculation is on the page.</summary>
public class CalculationTests : InBrowser
{
    [Needs(Outside.Chromium)]
    public async Task It_shows_the_reason_factors_plot_loads_keys_warnings_and_datasheet()
    {
        await Type(("power", "4"), ("driver-speed", "100"), ("driven-speed", "50"), ("driver-bore", "40"));
        await See("#warnings").ToContainTextAsync("a service factor of 1 was taken");
        await Click("#tab-calculation");
        await See("#card-why").ToContainTextAsync("comes first");
        await See("#card-duty tr:last-child td").ToHaveTextAsync("1");
        await See("#card-capacity svg").ToContainTextAsync("Duty, at design power");
        // 4 kW at 100 rpm is 4000 / (100 × 2π / 60) = 382 N·m.
        await See("#card-loads").ToContainTextAsync("382 N·m");
        await See("#card-fastenings").ToContainTextAsync("Pressure on the key");
        await AssertAccessible();

        await Click("#tab-datasheet");
        await See(".page").ToHaveCountAsync(2);
        await See("#panel").ToContainTextAsync("Chain drive datasheet");
    }

    [Needs(Outside.Chromium)]
    public async Task Every_term_has_a_line_of_help()
    {
        foreach (var example in (string[])["#example-fan", "#example-conveyor"])
        {
            await Click("#new", example, "#tab-calculation");
            await See(".facts th[scope=row]").Not.ToHaveCountAsync(0);
            Assert.Empty(await Page.Locator(".card:not(#card-order) th[scope=row]:not(:has(small))").AllInnerTextsAsync());
        }
        await Page.FocusAsync("#field-ratio");
        await See("#help").ToContainTextAsync("not the gearbox's");
        await Click("#tab-drive");
        await Page.HoverAsync("#sort-margin");
        await See("#help").ToContainTextAsync("Capacity over design power");
    }

    [Needs(Outside.Chromium)]
    public async Task Columns_sort_by_their_figures_and_the_choice_stays()
    {
        static double Kilograms(string text) => double.Parse(text.Replace(" kg", ""), CultureInfo.InvariantCulture);
        async Task<List<double>> Masses() => [.. (await Page.Locator("td.mass").AllInnerTextsAsync()).Select(Kilograms)];

        await Click("#example-fan");
        var ranked = await Masses();
        Assert.NotEqual(ranked.Order(), ranked);
        await Click("#sort-mass");
        Assert.Equal(ranked.Order(), await Masses());
        await Click("#sort-mass");
        Assert.Equal(ranked.OrderDescending(), await Masses());
        await See("th.mass").ToHaveAttributeAsync("aria-sort", "descending");
        await See("#pick-1").ToBeCheckedAsync();
    }

    [Needs(Outside.Chromium)]
    public async Task Three_drives_stand_side_by_side_and_one_is_chosen_there()
    {
        await Click("#example-conveyor");
        var chains = await Page.Locator("td.chain").AllInnerTextsAsync();
        var masses = await Page.Locator("td.mass").AllInnerTextsAsync();
        await Click("#compare-1", "#compare-3", "#compare-4", "#tab-compare");
        await See("#comparison thead th").ToContainTextAsync([chains[0], chains[2], chains[3]]);
        await See("#comparison tbody:first-of-type tr:has(th:text-is('Mass')) td").ToHaveTextAsync([masses[0], masses[2], masses[3]]);
        await See("#comparison .art").ToHaveCountAsync(3);
        await Click("#choose-1");
        await Expect(Chosen).ToContainTextAsync(chains[2]);
    }

    [Needs(Outside.Chromium)]
    public async Task An_application_is_found_by_the_words_of_its_description()
    {
        await Click("#example-fan");
        await Page.FillAsync("#field-application", "sand belt");
        await See("[role=option]").ToHaveTextAsync(["Belt conveyor for ore, coal, sand or salt" + "moderate shock"]);
        await AssertAccessible();
        await Page.PressAsync("#field-application", "Enter");
        Assert.Contains("application = \"conveyor-belt-bulk\"", await File.ReadAllTextAsync(await Download("#save")));

        await Select("#field-language", "fr");
        await Page.FillAsync("#field-application", "elevateur");
        await See("[role=option]").ToContainTextAsync([PhraseBook.Open("applications-fr")["conveyor-bucket"]]);
    }

    [Needs(Outside.Chromium)]
    public async Task An_unlisted_or_misspelt_machine_is_shown_the_nearest_and_takes_none()
    {
        await Click("#example-fan");
        foreach (var machine in (string[])["pallet conveyor", "conveyer", "roller conveyor"])
        {
            await Page.FillAsync("#field-application", machine);
            await See("[role=option]").ToContainTextAsync(["Take the nearest", "Belt conveyor for light", "Conveyor, screw"]);
            await See("[role=listbox]").Not.ToContainTextAsync("mill");
        }
        await AssertAccessible();
        await Page.PressAsync("#field-application", "Enter");
        await See("#problem").ToContainTextAsync("\"Conveyor, screw or heavy flight\" (heavy shock)");
        await See("#problem").Not.ToContainTextAsync("conveyor-");
    }

    [Needs(Outside.Chromium)]
    public async Task What_is_to_be_confirmed_shows_in_the_ranking_with_the_drive_and_in_the_comparison()
    {
        await Click("#example-conveyor");
        await Page.FillAsync("#field-application", "hoist medium");
        await Page.PressAsync("#field-application", "Enter");
        await See("#to-confirm summary").ToContainTextAsync("A hoist needs a brake");
        await See("#ranking td.confirm >> nth=0").ToContainTextAsync("⚠");
        await Click("#fold-to-confirm");
        await AssertAccessible();
        await Click("#compare-1", "#compare-2", "#tab-compare");
        await See("#compared-to-confirm td").ToContainTextAsync(["A hoist needs a brake", "A hoist needs a brake"]);
        await See("#comparison .hint").ToHaveCountAsync(0);
    }

    [Needs(Outside.Chromium)]
    public async Task Torque_stands_for_power_and_ratio_for_speed_without_changing_the_drive()
    {
        await Type(("power", "4"), ("driver-speed", "100"), ("driven-speed", "40"));
        var chosen = await Chosen.InnerTextAsync();
        await Click("#effort-driver-torque", "#reduction-ratio");
        var torque = double.Parse(await Page.InputValueAsync("#field-driver-torque"), CultureInfo.InvariantCulture);
        Assert.Equal(4000 / (100 * Tau / 60), torque, 0.05);
        await See("#field-ratio").ToHaveValueAsync("2.5");
        await See("#field-power").ToHaveCountAsync(0);
        await Expect(Chosen).ToHaveTextAsync(chosen);
    }
}
