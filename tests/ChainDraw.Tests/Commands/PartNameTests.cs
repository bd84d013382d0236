using ChainDraw.Export.Phrases;

namespace ChainDraw.Tests.Commands;

/// <summary>Parts by the names on their boxes, machines by their descriptions, and no suggestion that misleads.</summary>
public class PartNameTests : InOffice
{
    private static Result OnChain(string name) =>
        Run(["check", "--chain", name, .. Words("--driver-teeth 21 --driven-teeth 42 --links 100 --json")]);

    private static Result ForMachine(string name) =>
        Run(["check", "--application", name, .. Words("--power 2 --driver-speed 900 --ratio 2 --json")]);

    [Theory]
    [InlineData("40-1", "RS40|08A|ASA 40|ANSI B29.1 40|40-1R|#40 roller chain|40 simplex")]
    [InlineData("80-1", "16A-1|RS80-1")]
    [InlineData("35-1", "06C")]
    [InlineData("60-2", "60 duplex|RS 60-2|double strand 60|Roller chain 60-2")]
    [InlineData("10B-1", "DIN 8187 10B-1|ISO 606 10B|BS 228 10B-1|Catena a rulli 10B-1")]
    [InlineData("80H-1", "80 heavy")]
    [InlineData("RP406", "Silent chain RP406|Chaîne silencieuse RP406")]
    public void A_chain_is_known_by_the_name_on_its_box(string part, string names) =>
        Assert.All(names.Split('|'), name => Assert.Equal(part, (string)OnChain(name).Json["chain"]["part"]));

    [Theory]
    [InlineData("1/2 x 5/16", "Take 40, 08B or 428.")]
    [InlineData("3/4\" x 7/16\"", "Take 12B.")]
    [InlineData("25.4 x 17.02", "Take 16B.")]
    [InlineData("C2040", "not covered")]
    [InlineData("SC307", "Did you mean SC306 or SC308?")]
    [InlineData("PR406", "Did you mean RP406?")]
    [InlineData("41-2", "strand counts: 1.")]
    public void An_unknown_chain_is_answered_within_its_pitch(string name, string answer) => OnChain(name).Failed(2, answer);

    [Theory]
    [InlineData("check --chain 45 --links 100 --driver-teeth 20 --driven-teeth 20")]
    [InlineData("check --chain RP999 --links 100 --driver-teeth 20 --driven-teeth 20")]
    [InlineData("check --application oven --power 2 --driver-speed 900 --ratio 2")]
    [InlineData("check --colour red")]
    [InlineData("sprocket widget")]
    [InlineData("calculate")]
    public void No_suggestion_is_better_than_a_wrong_one(string line)
    {
        var result = Run(Words(line));
        Assert.Equal((2, false), (result.Exit, result.Error.Contains("Did you mean")));
    }

    [Fact]
    public void A_flag_or_a_key_in_the_trade_s_words_is_pointed_to_its_field()
    {
        Run("check", "--rpm", "1450").Failed(2, "Did you mean --driver-speed or --driven-speed?");
        Run("check", Save("a.toml", "entraxe = 600")).Failed(2, "Did you mean centre_distance?");
    }

    [Theory]
    [InlineData("40B18", "40-1", 18, "B")]
    [InlineData("D60B21", "60-2", 21, "B")]
    [InlineData("50BTB24", "50-1", 24, "D")]
    [InlineData("#35 40T", "35-1", 40, null)]
    [InlineData("08B-1 Z17", "08B-1", 17, null)]
    [InlineData("Z=21 10B-2", "10B-2", 21, null)]
    [InlineData("12B-1 23 dents", "12B-1", 23, null)]
    [InlineData("10B21", "10B-1", 21, null)]
    public void A_sprocket_is_known_by_the_name_on_its_box(string name, string chain, int teeth, string hub)
    {
        var report = Run("sprocket", name, "--only", "step", "--json", "-o", Out).Json;
        Assert.Equal((chain, teeth), ((string)report["chain"]["part"], (int)report["sprockets"][0]["teeth"]));
        Assert.True(hub is null || hub == (string)report["sprockets"][0]["hub"]);
    }

    [Fact]
    public void A_name_that_fits_two_pitches_is_not_guessed() => Run("sprocket", "40 B 18", "-o", Out).Failed(2, "either of two chains");

    [Theory]
    [InlineData("Centrifugal pump", "pump-rotary")]
    [InlineData("heavy conveyor", "conveyor-screw")]
    [InlineData("bucket elevators", "conveyor-bucket")]
    [InlineData("ventilateur", "fan")]
    [InlineData("pompa centrifuga", "pump-rotary")]
    [InlineData("concasseur", "crusher")]
    public void A_machine_is_known_by_its_description(string name, string key) =>
        Assert.Contains($"taken as {key} (", ForMachine(name).Succeeded().Error);

    [Theory]
    [InlineData(
        "compressor",
        "compressor-rotary (Compressor, centrifugal or rotary lobe: smooth)",
        "1 or 2 cylinders: heavy shock)",
        "3 or more cylinders: moderate shock)"
    )]
    [InlineData("broyeur", "crusher (", "grain-hammer-mill (", "mill-rotary (")]
    [InlineData("cooling fan", "fan (Fan, centrifugal, propeller or vane: moderate shock)")]
    public void Several_machines_are_listed_with_their_loads(string name, params string[] listed) => ForMachine(name).Failed(2, listed);

    [Fact]
    public void In_a_list_too()
    {
        var result = Draw(Sample("wrong-suggestion.csv"), "--only", "toml");
        result.Failed(2, "sand or salt\" (moderate shock)", "packages or ovens\" (smooth)");
        Assert.Contains("application = \"pump-rotary\"", File.ReadAllText(At("out/B/selected.toml")));
    }

    [Fact]
    public void Every_description_that_we_print_can_be_typed_back()
    {
        var translators = Array.ConvertAll(Enum.GetValues<Language>(), language => new Wording(language, Units.Millimetres));
        foreach (var application in Drives.Catalog.Applications)
        {
            Assert.All(translators, words =>
                Assert.Equal(application, Drives.Catalog.ApplicationNamed(words.Application(application), App.Input.ApplicationNames.Of))
            );
        }
    }

    [Fact]
    public void A_catalog_may_add_bicycle_chain()
    {
        Save("own/roller-chains.csv", "part,standard,pitch_mm,roller_diameter_mm,inner_width_mm\n410,bicycle,12.7,7.75,3.3\n");
        var report = Draw([.. Words("--chain 410 --driver-teeth 44 --driven-teeth 18 --links 100 --json --catalog"), At("own")]).Json;
        Assert.Equal(12.7, (double)report["chain"]["pitch_mm"]);
    }
}
