using System.Globalization;
using System.Text.Json.Nodes;

namespace ChainDraw.Tests.Commands;

public class CommandTests : InFolder
{
    private static readonly string Fan = Repo.Example("fan.toml");

    [Fact]
    public void Draw_writes_the_whole_package()
    {
        var report = Draw(Fan, "--json").Json;
        Assert.Equal(
            "bom.csv bom.xlsx cut-driven.dxf cut-driver.dxf datasheet.pdf drawings.pdf drive.step installation.dxf "
                + "layout.dxf layout.png layout.svg report.json selected.toml "
                + "sprocket-driven.dxf sprocket-driven.step sprocket-driver.dxf sprocket-driver.step",
            string.Join(' ', Directory.GetFiles(Out).Select(Path.GetFileName).Order(StringComparer.Ordinal))
        );
        Assert.True(JsonNode.DeepEquals(report, JsonNode.Parse(File.ReadAllText(At("out/report.json")))));
        // The hub projects from the 38 mm face until it is 1.5 bores long.
        Assert.Contains(
            "3,1,sprocket,RP406-21,\"Sprocket made to order (driver), for RP406, 21 teeth, hub B Ø67 mm × 57 mm long, C45, "
                + "teeth hardened to 50–55 HRC; "
                + "bore 38 mm, keyway 10 × 3.3 mm\",driver,,21,no,B,67,19,57,38,10,41.3,",
            File.ReadAllText(At("out/bom.csv"))
        );
    }

    [Fact]
    public void The_report_has_the_published_keys()
    {
        var published = JsonNode.Parse(
            """
            { "format": 1, "name": "Fan drive",
              "chain": { "part": "RP406", "kind": "silent", "pitch_mm": 12.7, "strands": 1, "links": 144, "speed_m_s": 7.779 },
              "rating": { "service_factor": 1.3, "design_power_kw": 33.8, "capacity_kw": 37.1, "required_width_mm": 34.62, "pull_n": 3342 },
              "centre_distance": { "taut_mm": 699.85, "installed_mm": 699.47 },
              "slack": { "sag_mm": 13.99 }, "lubrication": { "method": "bath" },
              "sprockets": [ { "name": "driver", "part": "RP406-21", "teeth": 21, "x_mm": 0, "y_mm": 0, "speed_rpm": 1750,
                               "pitch_diameter_mm": 85.21, "outside_diameter_mm": 83.76, "wrap_deg": 171.7, "hub": "B", "bore_mm": 38 } ] }
            """
        );
        static void AssertHolds(JsonNode expected, JsonNode actual)
        {
            switch (expected)
            {
                case JsonObject members:
                    Assert.All(members, member => AssertHolds(member.Value, actual[member.Key]));
                    break;
                case JsonArray items:
                    AssertHolds(items[0], actual[0]);
                    break;
                default:
                    var places = expected.ToString().Split('.').ElementAtOrDefault(1)?.Length ?? 0;
                    Assert.Equal(
                        expected.ToString(),
                        actual.AsValue().TryGetValue(out double number) ? Invariant($"{Round(number, places)}") : actual.ToString()
                    );
                    break;
            }
        }

        AssertHolds(published, Run("check", Fan, "--json").Json);
    }

    [Theory]
    [InlineData("fan.toml", "")]
    [InlineData("pump-stock.toml", "--language pt")]
    [InlineData("roller-duplex.toml", "--name \"q\"\\\t\n漢")]
    [InlineData("conveyor-idler.toml", "")]
    [InlineData("fan.toml", "--series  --driver-teeth  --pick 3 --driven-hub D --power 1.1250")]
    [InlineData("fan.toml", "--centres fixed --tensioner --series ANSI --power 3 --angle -20")]
    [InlineData("fan.toml", "--centres fixed --chain RPV406 --driver-bore 45 --ambient 100F")]
    public void Selected_toml_draws_the_same_bytes_under_any_locale(string example, string flags)
    {
        Draw([Repo.Example(example), "--only", "dxf,toml,csv", .. flags.Length == 0 ? [] : flags.Split(' ')]).Succeeded();
        var culture = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo(example == "fan.toml" ? "sv-SE" : "tr-TR");
            Run("draw", At("out/selected.toml"), "--only", "dxf,toml,csv", "-o", At("again")).Succeeded();
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
        Assert.All(Directory.GetFiles(Out), file =>
            Assert.Equal(File.ReadAllText(file), File.ReadAllText(At("again/" + Path.GetFileName(file))))
        );
    }

    [Fact]
    public void Flags_alone_will_do_in_any_spelling()
    {
        var report = Run(
            "check",
            "--Power=35hp",
            "--driver_speed",
            "1750",
            "--DRIVEN.SPEED",
            "800 rpm",
            "--center-distance",
            "0,7 m",
            "--application",
            "FAN",
            "--series",
            "rp",
            "--driver-teeth",
            "21",
            "--angle",
            "-30",
            "--taut",
            "--json"
        ).Json;
        Assert.Equal(("RP406", 0), ((string)report["chain"]["part"], (double)report["slack"]["sag_mm"]));
        Assert.Equal(-699.85 / 2, (double)report["sprockets"][1]["y_mm"], 0.005);
    }

    [Fact]
    public void Select_lists_drives_to_choose_from()
    {
        Assert.All(["Centres", "Margin", "Mass", "Stock", "RP406", "the maker recommends RP"], words =>
            Assert.Contains(words, Run("select", Fan).Succeeded().Out)
        );
        var byMargin = Run("select", Fan, "--top", "3", "--sort", "margin", "--json")
            .Json.AsArray()
            .Select(report => (double)report["rating"]["margin"])
            .ToList();
        Assert.Equal(byMargin.OrderDescending().Take(3), byMargin);
        Assert.Equal(
            (string)Run("select", Fan, "--json").Json[1]["chain"]["part"],
            (string)Run("check", Fan, "--pick", "2", "--json").Json["chain"]["part"]
        );
    }

    [Theory]
    [InlineData(2, "--power -5", "--power", "\"-5\"", "0.0001 to 10000 kW")]
    [InlineData(2, "--power NaN", "--power", "\"NaN\"", "26 kW")]
    [InlineData(2, "--power 1e999", "--power", "1e999", "26 kW")]
    [InlineData(2, "--power 26mm", "--power", "is a length", "kW, hp")]
    [InlineData(2, "--driver-speed 1,450", "--driver-speed", "ambiguous", "Write 1450")]
    [InlineData(2, "--driver-teeth 21.5", "--driver-teeth", "21.5", "whole number")]
    [InlineData(2, "--links 5001", "--links", "5001", "5000")]
    [InlineData(2, "--units in --power 35", "--power", "35", "35 hp")]
    [InlineData(2, "--chain RP460", "--chain", "RP460", "RP406")]
    [InlineData(2, "--application fann", "--application", "fann", "mean fan")]
    [InlineData(2, "--date 03/04/2027", "--date", "ambiguous", "2027-04-03 or 2027-03-04")]
    [InlineData(2, "--powr 5", "--powr", "not a flag", "--power")]
    [InlineData(2, "--only layuot.dxf", "--only", "layuot.dxf", "layout.dxf")]
    [InlineData(2, "--driver-part 408-23", "driver.teeth", "21", "23 teeth")]
    [InlineData(2, "--pick 50", "--pick", "50", "1 to 6")]
    [InlineData(1, "--power 9000", "--power", "9000 kW", "strongest carries")]
    [InlineData(1, "--chain RP406 --driver-bore 60", "--driver-bore", "60 mm", "is 48 mm")]
    [InlineData(1, "--angle 50 --strict", "--strict", "steep-drive", "45°")]
    [InlineData(1, "--series RPV --only cut", "--only", "RPV", "not published")]
    public void A_failure_is_one_message_and_no_file(int exit, string flags, string field, string value, string remedy)
    {
        var result = Draw([Fan, "--json", .. flags.Split(' ')]);
        result.Failed(exit, $"error: {field}:", value, remedy);
        Assert.Equal((1, "", false), (result.Error.Count(letter => letter == '\n'), result.Out, Directory.Exists(Out)));
    }

    [Theory]
    [InlineData("a.toml", "powr = 5", "Did you mean power?")]
    [InlineData("a.toml", "[driver]\nsped = 5", "Did you mean driver.speed?")]
    [InlineData("a.toml", "power = 26 kW", "not valid TOML")]
    [InlineData("a.toml", "power = 1\nPOWER = 2", "given twice")]
    [InlineData("a.toml", "power = 1\npower = 2", "already defined")]
    [InlineData("a.toml", "[driver]\nspeed = 1\n[driver]\nspeed = 2", "already defined")]
    [InlineData("a.toml", "power = [1]", "one value")]
    [InlineData("a.toml", "power = nan", "not a power")]
    [InlineData("a.toml", "format = 3", "Update ChainDraw")]
    [InlineData("a.toml", "[[wheel]]\nrole = \"driver\"\nx = 0", "wheel[1].y: not given")]
    [InlineData("a.toml", "", "power: not given")]
    [InlineData("a.json", "{\"power\": }", "line 1")]
    [InlineData("a.json", "[]", "no JSON object")]
    [InlineData("a.txt", "", ".toml or .json")]
    public void A_wrong_file_is_explained(string name, string text, string words) => Run("check", Save(name, text)).Failed(2, words);

    [Fact]
    public void An_unrated_drive_reports_null_for_what_does_not_apply()
    {
        var report = Draw("--chain", "60-2", "--driver-teeth", "17", "--driven-teeth", "51", "--centre-distance", "600", "--json").Json;
        Assert.All(
            [
                report["rating"]["design_power_kw"],
                report["rating"]["capacity_kw"],
                report["chain"]["speed_m_s"],
                report["lubrication"]["method"],
            ],
            Assert.Null
        );
    }

    [Fact]
    public void No_example_is_overloaded() =>
        Assert.All(Directory.GetFiles(Repo.Example("")), example => Assert.DoesNotContain("overloaded]", Run("check", example).Error));

    [Theory]
    [InlineData("900", true)]
    [InlineData("480", false)]
    public void Centres_that_given_links_overrule_get_a_note(string centres, bool isNoted)
    {
        // 80 links on 19 and 38 teeth of no. 60 give about (80 − 28.5) / 2 × 19.05 = 490 mm.
        var run = Run($"check --chain 60 --driver-teeth 19 --driven-teeth 38 --links 80 --centre-distance {centres}".Split(' '));
        Assert.Equal(isNoted, run.Error.Contains("was passed over", StringComparison.Ordinal));
    }

    [Fact]
    public void A_gearbox_is_not_advised_for_a_duty_that_a_usual_chain_carries()
    {
        var run = Run("select", "--power", "4", "--driver-speed", "145", "--ratio", "2", "--load", "smooth", "--sort", "mass").Succeeded();
        Assert.DoesNotContain("gearbox", run.Out);
    }

    [Fact]
    public void Wheels_are_reported_and_drawn_in_the_order_given()
    {
        var report = Draw(Repo.Example("conveyor-idler.toml"), "--json").Json;
        Assert.Equal(
            ["motor ccw", "tensioner cw", "head ccw", "brush ccw"],
            report["sprockets"].AsArray().Select(wheel => $"{wheel["name"]} {wheel["rotation"]}")
        );
        // 0.75 kW and then 1.1 kW, at 19.05 × 19 × 120 / 60000 m/s.
        Assert.Equal([0, 0, 1036, 1520], report["spans"].AsArray().Select(span => Round((double)span["tension_n"])));
        Assert.Equal(4, Directory.GetFiles(Out, "sprocket-*.dxf").Length);
    }

    [Fact]
    public void One_sprocket_gives_its_sheet_and_its_cut_file_but_RPV_none()
    {
        Run("sprocket", "408-57TLB", "--bore", "55", "-o", Out).Succeeded();
        Assert.Contains("RPV teeth are the maker's own", Run("sprocket", "RPV406-21", "-o", Out).Succeeded().Error);
        Assert.Equal(
            [
                "cut-408-57-TLB.dxf",
                "sprocket-408-57-TLB.dxf",
                "sprocket-408-57-TLB.pdf",
                "sprocket-408-57-TLB.step",
                "sprocket-RPV406-21.dxf",
                "sprocket-RPV406-21.pdf",
                "sprocket-RPV406-21.step",
            ],
            Directory.GetFiles(Out).Select(Path.GetFileName).Order(StringComparer.Ordinal)
        );
        Assert.Contains("ISO 2203", File.ReadAllText(At("out/sprocket-RPV406-21.dxf")));
        // In a Ø67 hub, a 48 mm bore leaves 33.5 − hypot(24 + 3.8, 7) = 4.83 at its keyway's corners: just a tenth of itself.
        Run("sprocket", "RP406-21", "--bore", "60", "-o", Out).Failed(1, "error: --bore: 60 mm", "is 48 mm");
    }

    [Theory]
    [InlineData("chains", "", 236 + 47)]
    [InlineData("chains", "rp 40 centre RP40", 5)]
    [InlineData("sprockets", "", 4088)]
    [InlineData("sprockets", "408 TLB", 5)]
    [InlineData("applications", "pump", 6)]
    public void The_catalog_is_listed_and_filtered(string table, string filter, int rows)
    {
        Assert.Equal(rows, Run("catalog", table, filter, "--json").Json.AsArray().Count);
        Assert.Equal(rows + 2, Run("catalog", table, filter).Succeeded().Out.Count(letter => letter == '\n'));
    }

    [Fact]
    public void The_catalog_names_each_stock_sprocket_s_material()
    {
        var materials = Run("catalog", "sprockets", "--json").Json.AsArray().Select(row => (string)row["material"]);
        Assert.Equal(["cast-iron", "steel", "steel C45E"], materials.Distinct().Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Every_command_has_help_with_examples()
    {
        Assert.All(["draw", "select", "check", "sprocket", "catalog", "serve", "plugin", "place"], verb =>
            Assert.Contains($"  chaindraw {verb}", Run(verb, "--help").Succeeded().Out.Split("Examples:")[1])
        );
        Assert.Contains("Examples:", Run().Succeeded().Out);
        Assert.Matches(@"^\d+\.\d+\.\d+\s*$", Outside.Run([.. Repo.Program, "--version"], Folder).Succeeded().Out);
        Run("darw").Failed(2, "Did you mean draw?");
        Run("sprocket").Failed(2, "sprocket --help");
    }
}
