using System.IO.Compression;
using System.Text.Json.Nodes;

namespace ChainDraw.Tests.Web;

/// <summary>A list's rows are changed and mended on the page, and its ZIP has them so.</summary>
public class RowEditTests : InBrowser
{
    private const string List = """
        Tag;Driven machine;Power (kW);Input RPM;Output RPM;C/C (mm);Area
        A;Belt conveyor;2,2;72,5;29;650;north
        B;fan;5,5;1450;725;500;south
        C;fan;3;to check;500;500;east
        """;

    private async Task<string> InZip(string entry)
    {
        using var zip = ZipFile.OpenRead(await Download("#list-zip"));
        using var reader = new StreamReader(zip.GetEntry(entry).Open());
        return await reader.ReadToEndAsync();
    }

    [Needs(Outside.Chromium)]
    public async Task The_drive_chosen_for_a_row_reaches_the_list_and_its_ZIP()
    {
        await Type(("name", "My own"));
        await Drop("plant.csv", List);
        var first = await Page.InnerTextAsync("#row-3");
        await Click("#row-3");
        await See("#open-row").ToContainTextAsync("Row 3 of plant.csv");
        await Type(("name", "B2"));
        await Click("#pick-3");
        var (chosen, links) = (await Chosen.InnerTextAsync(), await Page.TextContentAsync("#ranking tr:has(#pick-3) td.links"));
        Assert.NotEqual(first, chosen);
        await AssertAccessible();

        await Click("#to-list");
        await See("#row-3").ToHaveTextAsync(chosen);
        var line = (await InZip("summary.csv")).Split('\n')[2];
        Assert.StartsWith($"3,B2,ok,B2,{chosen.Replace(", ", ",").Replace(" / ", ",")},{links},", line);
        Assert.Contains("south", line);
        Assert.Contains($"\"{chosen.Split(',')[0]}\"", await InZip("B2/selected.toml"));

        await Click("#revert-3");
        await See("#row-3").ToHaveTextAsync(first);
        await Page.GoBackAsync();
        await See("#undone").ToContainTextAsync("Row 3, changed on this page");
        await See("#row-3").ToHaveTextAsync(chosen);
        await Click("#mode-drive");
        await See("#field-name").ToHaveValueAsync("My own");
    }

    [Needs(Outside.Chromium)]
    public async Task Failed_rows_are_mended_by_a_click_or_in_the_form()
    {
        await Drop("plant.csv", List);
        await See("#tally").ToHaveTextAsync("Drives drawn: 1 of 3");
        await AssertAccessible();
        await Click("#row-2-conveyor-belt-bulk", "#row-4");
        await See("#field-driver-speed").ToHaveValueAsync("to check");
        await Type(("driver-speed", "960"));
        await Click("#mode-list");
        await See("#tally").ToHaveTextAsync("Drives drawn: 3 of 3");
        Assert.Contains("conveyor-belt-bulk", await InZip("A/selected.toml"));
        Assert.Equal(960, (double)JsonNode.Parse(await InZip("C/report.json"))["sprockets"][0]["speed_rpm"]);

        await Drop("other.csv", List);
        await See("#tally").ToHaveTextAsync("Drives drawn: 1 of 3");
    }

    [Needs(Outside.Chromium)]
    public async Task Back_leaves_an_open_row_with_its_edits_and_the_summary_has_the_values_used()
    {
        await Drop("plant.csv", List);
        await Click("#row-4");
        await Type(("driver-speed", "960"), ("centre_distance", "600"), ("power", "9"));
        await Click("#undo");
        await See("#field-power").ToHaveValueAsync("3");
        await Page.GoBackAsync();
        await See("#tally").ToHaveTextAsync("Drives drawn: 2 of 3");
        await See("#undone").ToBeHiddenAsync();
        Assert.EndsWith(",C,fan,960,500,600,east", (await InZip("summary.csv")).TrimEnd());

        await Click("#undo");
        await See("#tally").ToHaveTextAsync("Drives drawn: 1 of 3");
    }

    [Needs(Outside.Chromium)]
    public async Task The_reading_names_the_unit_that_each_column_was_read_in()
    {
        await Drop("plant.csv", "Name;Power;Driver speed;Ratio;C/C (in)\nA;2;900;2;20\nB;3 hp;900;2;20");
        await See("#reading").ToContainTextAsync("Power ← column B (Power), unit: kW, hp");
        await See("#reading").ToContainTextAsync("(C/C (in)), unit: in");
    }

    [Needs(Outside.Chromium)]
    public async Task A_number_whose_unit_is_in_doubt_is_still_refused_in_the_form()
    {
        await Drop("plant.csv", "All sizes in inches\nName,Power (kW),Driver speed,Ratio,Centre distance\nA,2,900,2,300");
        await Click("#row-3");
        await See("#field-centre_distance").ToHaveAttributeAsync("aria-invalid", "true");
    }
}
