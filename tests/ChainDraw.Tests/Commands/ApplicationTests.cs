using ChainDraw.Export.Phrases;

namespace ChainDraw.Tests.Commands;

/// <summary>Machines in the trade's everyday words, and how they are shown.</summary>
public class ApplicationTests : InOffice
{
    private static Result ForMachine(string name, params string[] flags) =>
        Run(["check", "--application", name, .. Words("--power 2 --driver-speed 90 --ratio 2 --json"), .. flags]);

    [Theory]
    [InlineData("Vis sans fin", "conveyor-screw")]
    [InlineData("auger", "conveyor-screw")]
    [InlineData("coclea", "conveyor-screw")]
    [InlineData("rosca transportadora", "conveyor-screw")]
    [InlineData("Élévateur à godets", "conveyor-bucket")]
    [InlineData("exaustor", "fan")]
    public void An_everyday_name_is_understood(string name, string key) =>
        Assert.Contains($"taken as {key} (", ForMachine(name).Succeeded().Error);

    [Theory]
    [InlineData("tapis", "conveyor-belt-light", "screw")]
    [InlineData("pallet conveyor", "conveyor-bucket", "mill")]
    [InlineData("roller conveyor", "conveyor-belt-light", "mill")]
    [InlineData("conveyer", "conveyor-screw", "fan")]
    [InlineData("screw compressor", "compressor-rotary", "conveyor")]
    [InlineData("vis sans fin à farine", "conveyor-screw", "fan")]
    public void An_unknown_machine_is_offered_its_own_kind(string name, string offered, string withheld)
    {
        var result = ForMachine(name);
        result.Failed(2, offered + " (");
        Assert.DoesNotContain(withheld, result.Error.Replace(name, ""));
    }

    [Theory]
    [InlineData("fin")]
    [InlineData("van")]
    [InlineData("rotary valve")]
    [InlineData("machine à coudre")]
    [InlineData("cooler")]
    public void A_chance_likeness_is_no_suggestion(string name) => ForMachine(name).Failed(2, "lists them; or give --load");

    [Fact]
    public void A_machine_is_shown_by_its_load_and_its_factor_as_silent_chain_s()
    {
        var result = ForMachine("auger");
        Assert.Equal(1.5, Factor(result.Json));
        Assert.Contains("heavy flight: heavy shock)", result.Error);
        Assert.DoesNotContain("1.6", result.Error);

        Assert.Contains("the factor is silent chain's", Run("catalog", "applications", "screw").Error);
        var row = Run("catalog", "applications", "screw", "--json").Json[0];
        Assert.Equal((1.6, "heavy"), ((double)row["factor"], (string)row["load"]));
    }

    [Theory]
    [InlineData("Concrete mixer")]
    [InlineData("Convoyeur à bande pour colis légers ou fours")]
    public void A_whole_description_needs_no_note(string name) => Assert.DoesNotContain("taken as", ForMachine(name).Succeeded().Error);

    [Fact]
    public void Every_everyday_word_belongs_to_an_application() =>
        Assert.All(PhraseBook.Open("applications-words").Keys, key =>
            Assert.Contains(Drives.Catalog.Applications, known => known.Key.StartsWith(key.Split('.')[1], StringComparison.Ordinal))
        );
}
