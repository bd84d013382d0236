using ChainDraw.App.Input;
using ChainDraw.App.Problems;

namespace ChainDraw.Tests.Commands;

/// <summary>Columns are known by the trade's words, and one that is in doubt stops the list.</summary>
public class OfficeHeadingTests : InOffice
{
    [Theory]
    [InlineData(
        "power",
        "HP|Motor kW|MotorKW|Rated power (kW)|P [kW]|Load (kW)|Puissance|Puissance moteur (kW)|Potenza|Potência|Potência (cv)"
    )]
    [InlineData(
        "driver.speed",
        "Input RPM|Speed in|n1|n1 (min-1)|Motor speed|Speed (driver)|Vitesse d'entrée|Giri motore|Rotação de entrada (rpm)"
    )]
    [InlineData("driven.speed", "Output RPM|n2|RPM out|Driven shaft rpm|Vitesse menée (tr/min)|Giri uscita|Rotação de saída")]
    [InlineData(
        "centre_distance",
        "C/C|C-C (in)|a [mm]|Centres (mm)|Shaft centers|Ctr. dist.|Entraxe|Interasse [mm]|Distância entre centros"
    )]
    [InlineData("ratio", "Ratio|i|Speed ratio|Rapport|Rapporto di trasmissione|Relação")]
    [InlineData("name", "Tag|Drive no.|Item|Repère|Nome")]
    [InlineData("service_factor", "SF|S.F.|Facteur de service|Fattore di servizio|Fator de serviço")]
    [InlineData("driver.teeth", "Z1|Driver sprocket|No. of teeth, driver|N° de dents pignon menant|Denti pignone")]
    [InlineData("driven.bore", "Output shaft dia|Driven shaft Ø (mm)|Ø arbre mené|Foro corona|Diâmetro do eixo movido")]
    [InlineData("driven.torque", "Output torque (Nm)|Torque (output)|Couple de sortie")]
    public void A_heading_in_the_trade_s_words_names_its_field(string key, string headings) =>
        Assert.All(headings.Split('|'), text => Assert.Equal(key, Heading.Read(text).Field?.Key));

    [Theory]
    [InlineData(
        "Notes|Qty|Cost centre|Motor|Motor frame|Power factor|Design power|Shaft length|Belt speed (m/s)|Corrente (A)|File|Material"
    )]
    public void Another_heading_names_none(string headings) =>
        Assert.All(headings.Split('|'), text => Assert.Null(Heading.Read(text).Field));

    [Fact]
    public void Every_label_that_a_message_asks_for_is_a_heading()
    {
        // The Italian for strands is an English word for something else.
        var labels =
            from language in Enum.GetValues<Language>()
            from field in Fields.Drive
            where language != Language.Italian || field.Key != "strands"
            select (field.Key, Label: Place.Label(field.Key, language));
        Assert.All(labels, each => Assert.Equal(each.Key, Heading.Read(each.Label).Field?.Key));
    }

    [Fact]
    public void The_run_says_which_column_it_took_for_which_field()
    {
        var result = Run("check", Sample("office-headers.csv"), "--json");
        var report = result.Json[0];
        Assert.Equal(
            ("P-101", 7.5, 1450, 38),
            ((string)report["name"], Power(report), (double)report["sprockets"][0]["speed_rpm"], Bore(report))
        );
        Assert.All(
            [
                "(Tag) for name",
                "(Motor kW) for power",
                "(Output RPM) for driven.speed",
                "(C/C) for centre_distance",
                "(Shaft dia) for driver.bore"
            ],
            words => Assert.Contains(words, result.Error)
        );
    }

    [Fact]
    public void A_column_of_horsepower_rates_the_chain()
    {
        Draw(Sample("hp-column-unrated.csv"), "--only", "toml").Succeeded();
        Assert.Contains(",overloaded,", File.ReadAllText(At("out/summary.csv")));
    }

    [Fact]
    public void A_shaft_that_could_be_either_is_asked_for()
    {
        Run("check", Sample("sf-shaft-columns.csv")).Failed(2, "(SF) for service_factor", "(Shaft dia): does not say which shaft");
        var mended = File.ReadAllText(Sample("sf-shaft-columns.csv")).Replace("Shaft dia", "Driver shaft dia");
        var report = Reports(Save("a.csv", mended))[0];
        Assert.Equal((2, 42), (Factor(report), Bore(report)));
    }

    [Fact]
    public void A_field_s_own_name_wins_and_the_other_column_is_still_carried()
    {
        Draw(Save("a.csv", $"Tag,Motor kW,{Header}\nP-1,11,A,4,1450,700,600,smooth"), "--only", "toml").Succeeded();
        Assert.Contains("power = \"4 kW\"", File.ReadAllText(At("out/A/selected.toml")));
        Assert.EndsWith(",P-1,11", File.ReadAllLines(At("out/summary.csv"))[1]);
    }

    [Fact]
    public void Centres_that_hold_lengths_are_the_centre_distance() =>
        Assert.Equal(
            600,
            (double)Reports(Save("a.csv", "Power,Driver speed,Ratio,Centres\n4,1450,2,600"))[0]["centre_distance"]["installed_mm"],
            15.0
        );

    [Fact]
    public void A_column_whose_cells_are_no_such_values_stays_the_user_s() =>
        Assert.Contains("(Duty), column H (Shaft)", Check($"{Header},Duty,Shaft\nA,4,1450,700,600,smooth,S1,keyed").Succeeded().Error);

    [Theory]
    [InlineData("Chain,Driver teeth,Driven teeth,Driver speed,Brake power\n40,17,34,1750,50", "(Brake power)", "Head it \"Power\"")]
    [InlineData("Chain,Driver teeth,Driven teeth,Driver speed,Motor\n40,17,34,1750,50 hp", "(Motor)", "Head it \"Power\"")]
    [InlineData("Chain,Driver teeth,Driven teeth,Driver speed,Rating\n40,17,34,1750,50 hp", "(Rating)", "Head it \"Power\"")]
    [InlineData("Power,Driver speed,Fan RPM\n4,1450,700", "(Fan RPM)", "\"Driven speed (RPM)\"")]
    [InlineData("Power,Driver speed,Ratio,Axle spacing\n4,1450,2,700", "(Axle spacing)", "\"Centre distance\"")]
    [InlineData("Power,Driver speed,Ratio,Roll shaft dia\n4,1450,2,50", "(Roll shaft dia)", "\"Driver bore\" or \"Driven bore\"")]
    [InlineData("Power,Motor RPM,Gearbox ratio,Output RPM\n4,1450,25,29", "(Gearbox ratio)", "motor's speed")]
    [InlineData("Power,RPM,Ratio\n4,1450,2", "(RPM)", "which shaft")]
    public void An_unused_column_that_looks_like_a_missing_part_of_the_duty_is_an_error(string csv, string column, string remedy) =>
        Check(csv).Failed(2, column + ": ", remedy);

    [Fact]
    public void It_is_no_error_when_the_duty_is_whole() =>
        Check($"{Header},Power factor,Fan RPM,Cost centre\nA,4,1450,700,600,smooth,0.85,700,4711").Succeeded();
}
