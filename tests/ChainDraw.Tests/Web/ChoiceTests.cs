using static Microsoft.Playwright.Assertions;

namespace ChainDraw.Tests.Web;

/// <summary>Nothing that the user chose changes unless the user changes it.</summary>
public class ChoiceTests : InBrowser
{
    private async Task<string> PickFourth()
    {
        await Click("#example-conveyor");
        var first = await Chosen.InnerTextAsync();
        await Click("#pick-4");
        Assert.NotEqual(first, await Chosen.InnerTextAsync());
        return await Chosen.InnerTextAsync();
    }

    [Needs(Outside.Chromium)]
    public async Task The_chosen_chain_and_teeth_stay_through_edits_a_reload_and_a_save()
    {
        var chosen = await PickFourth();
        await Click("#fold-title");
        await Type(("customer", "Acme"), ("driver-torque", "20"));
        await Expect(Chosen).ToHaveTextAsync(chosen);
        await See("#held").ToContainTextAsync("is kept, but is no longer among the ranked drives");
        await Page.ReloadAsync();
        await Expect(Chosen).ToHaveTextAsync(chosen);

        var saved = Run("check", await Download("#save"), "--json").Json;
        Assert.Equal(chosen, $"{saved["chain"]["part"]}, {saved["sprockets"][0]["teeth"]} / {saved["sprockets"][1]["teeth"]}");
    }

    [Needs(Outside.Chromium)]
    public async Task Adding_a_wheel_keeps_the_chain_and_going_back_keeps_the_teeth()
    {
        var chosen = await PickFourth();
        await Click("#add-wheel");
        await See(".handle").ToHaveCountAsync(3);
        await Expect(Chosen).ToHaveTextAsync(chosen.Split(',')[0]);
        await Click("#to-pair");
        await Expect(Chosen).ToHaveTextAsync(chosen);
        await See("#field-driven-bore").ToHaveValueAsync("55");
    }

    [Needs(Outside.Chromium)]
    public async Task An_edit_that_makes_the_choice_impossible_says_so_and_takes_no_other_drive()
    {
        var chosen = await PickFourth();
        await Type(("ratio", "4"));
        await See("#held").ToContainTextAsync($"Your choice, {chosen}, is no longer possible. Ratio: 4 is missed");
        await See("#ranking [type=radio]:checked").ToHaveCountAsync(0);
        await See("#download").ToBeDisabledAsync();
        await AssertAccessible();

        await Click("#take-best");
        await See("#pick-1").ToBeCheckedAsync();
        await See("#held").ToBeHiddenAsync();
    }

    [Needs(Outside.Chromium)]
    public async Task New_is_blank_and_Undo_and_Back_step_back()
    {
        await See("#field-name").ToHaveValueAsync("");
        await See("#undo").ToBeDisabledAsync();
        var chosen = await PickFourth();
        await Page.Locator("#field-name").PressSequentiallyAsync("Belt 7");
        await Click("#new");
        await See("#field-name").ToHaveValueAsync("");
        await See("#field-driver-speed").ToHaveValueAsync("");

        await Page.ClickAsync("#undo");
        await See("#field-name").ToHaveValueAsync("Belt 7");
        await Page.GoBackAsync();
        await See("#field-name").ToHaveValueAsync("");
        await Expect(Chosen).ToHaveTextAsync(chosen);
        await Page.GoBackAsync();
        await See("#pick-1").ToBeCheckedAsync();
        await Page.ClickAsync("#redo");
        await See("#pick-4").ToBeCheckedAsync();
    }

    [Needs(Outside.Chromium)]
    public async Task Back_closes_a_dialog_and_undoes_nothing()
    {
        var chosen = await PickFourth();
        // A link opens at the first step, from which Back would otherwise leave the page.
        foreach (var link in (string[])[null, new Uri(Page.Url).Fragment])
        {
            await (link is null ? Task.CompletedTask : Visit(link));
            var address = Page.Url;
            await Click("#download");
            await Page.EvaluateAsync("() => history.back()");
            await See("#downloads").ToBeHiddenAsync();
            await Page.WaitForFunctionAsync("(address) => location.href === address", address);
            await Expect(Chosen).ToHaveTextAsync(chosen);
        }
    }

    [Needs(Outside.Chromium)]
    public async Task Another_unit_converts_the_value()
    {
        await Click("#example-fan");
        var chosen = await Chosen.InnerTextAsync();
        await Select("#field-power-unit", "hp");
        await See("#field-power").ToHaveValueAsync("34.8666");
        await Select("#field-power-unit", "kW");
        await See("#field-power").ToHaveValueAsync("26");
        await Type(("centre_distance", "635-762"), ("name", "Fan"));
        await Select("#field-centre_distance-unit", "in");
        await See("#field-centre_distance").ToHaveValueAsync("25-30");
        await Type(("centre_distance", "27-1/2"), ("name", "Fan 2"));
        await Select("#field-centre_distance-unit", "mm");
        await See("#field-centre_distance").ToHaveValueAsync("698.5");

        await Select("#field-units", "in");
        await See("#field-centre_distance").ToHaveValueAsync("27.5");
        await See("#field-driver-bore").ToHaveValueAsync("38");
        await See("#field-driver-bore-unit").ToHaveValueAsync("mm");
        await Expect(Chosen).ToHaveTextAsync(chosen);
    }

    [Needs(Outside.Chromium)]
    public async Task A_link_of_the_first_release_opens_its_drive()
    {
        const string drive = """{"power":"26 kW","driver.speed":"1750 rpm","driven.speed":"800 rpm","wheel":[]}""";
        await Visit($"#drive={Uri.EscapeDataString(drive)}&pick=3&sheet=layout");
        await See("#pick-3").ToBeCheckedAsync();
        await See("#field-driven-speed").ToHaveValueAsync("800");
    }

    [Needs(Outside.Chromium)]
    public async Task A_late_answer_never_overwrites_a_newer_one()
    {
        await Click("#example-fan");
        // The first answer is held back in the page, out of reach of its abort signal, until the second has been shown.
        await Page.EvaluateAsync(
            """
            () => {
              const plain = fetch;
              window.fetch = async (url, options) => {
                window.fetch = plain;
                const answer = await plain(url, { ...options, signal: undefined });
                return new Promise((give) => { window.release = () => give(answer); });
              };
            }
            """
        );
        await Page.FillAsync("#field-driver-speed", "1200");
        await Page.WaitForFunctionAsync("() => window.release");
        await Page.FillAsync("#field-driver-speed", "1500");
        await See("#drawing").ToContainTextAsync("1500 rpm");
        await Page.EvaluateAsync("() => window.release()");
        await Settled();
        await See("#drawing").ToContainTextAsync("1500 rpm");
    }
}
