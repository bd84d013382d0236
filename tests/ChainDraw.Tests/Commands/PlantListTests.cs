using System.IO.Compression;
using System.Text;
using ChainDraw.App.Input;

namespace ChainDraw.Tests.Commands;

/// <summary>Lists that speak of a plant's machines, and not of its sprockets.</summary>
public class PlantListTests : InOffice
{
    [Theory]
    [InlineData("Vitesse sortie réducteur (tr/min);Vitesse tambour (tr/min)")]
    [InlineData("Vitesse de sortie du motoréducteur;Vitesse arbre de tête")]
    [InlineData("Gearbox output speed;Head shaft rpm")]
    [InlineData("Gearmotor output rpm;Head pulley speed")]
    [InlineData("Giri uscita riduttore;Velocità tamburo")]
    [InlineData("Rotação na saída do redutor;Rotação do tambor")]
    public void A_gearbox_s_output_drives_and_a_drum_is_driven(string headings)
    {
        var sprockets = Check($"Power;Motor rpm;{headings}\n2;1450;90;45", "--json").Json[0]["sprockets"];
        Assert.Equal(90, (double)sprockets[0]["speed_rpm"]);
        Assert.InRange((double)sprockets[1]["speed_rpm"], 43, 47);
    }

    [Fact]
    public void A_drum_s_other_columns_are_the_user_s_own() =>
        Assert.Contains(
            "summary: column D (Drum material), column E (Drum diameter (mm)).",
            Check("Power,Driver speed,Ratio,Drum material,Drum diameter (mm)\n2,90,2,rubber,320").Succeeded().Error
        );

    [Fact]
    public void A_refused_heading_hides_no_other_fault()
    {
        var result = Check("Name,Power,Reducer rpm,Roll speed,Cadence,Application\nA,2,90,45,12,Widget\nB,much,90,45,12,Mixer");
        result.Failed(2, "(Reducer rpm): is not read,", "(Roll speed): is not read,");
        Assert.DoesNotContain("Cadence", result.Error);
        result.Failed(2, "row 2, column F (Application): \"Widget\"", "row 3, column B (Power)", "\"Mixer\" matches several");
        Assert.DoesNotContain("not given", result.Error);
    }

    [Fact]
    public void A_refused_heading_hides_no_empty_cell() =>
        Check("Name,Brake power,Driver speed,Driven speed\nA,2,90,45\nB,2,90,\nC,2,90,")
            .Failed(2, "(Brake power)", "row 3, column D (Driven speed): not given", "row 4, column D");

    [Theory]
    [InlineData("Puissance au frein (ch)", "\"Power (ch)\"")]
    [InlineData("Brake power hp", "\"Power (hp)\"")]
    [InlineData("Brake power (chevaux)", "\"Power (chevaux)\"")]
    [InlineData("Powr [hp]", "\"Power (hp)\"")]
    [InlineData("Shaft dia in", "\"Driver bore (in)\" or \"Driven bore (in)\"")]
    public void A_suggested_heading_keeps_the_unit(string heading, string suggested) =>
        Check($"Name;Driver speed;Ratio;{heading}\nA;900;2;2").Failed(2, suggested);

    [Theory]
    [InlineData("Puiss. moteur (ch);Vit. entr.;Vit. sort.;Entr. (mm);Diam. arb. mot.")]
    [InlineData("Pot. mot. (cv);Vel. ingr.;Vel. usc.;Inter. (mm);Diam. alb. motore")]
    [InlineData("Pot. (cv);Rot. entr.;Rot. saída;Dist. entre centros;Diâm. eixo motor")]
    [InlineData("Mtr Pwr (PS);Input Spd;Outp. Spd.;Cent. dist.;Mot. shaft diam.")]
    public void Abbreviated_headings_are_read(string headings)
    {
        var report = Check($"{headings}\n2;900;450;500;28", "--json").Json[0];
        Assert.Equal((1.471, 28), (Round(Power(report), 3), Bore(report)));
        Assert.Equal(900, (double)report["sprockets"][0]["speed_rpm"]);
    }

    [Fact]
    public void An_abbreviation_with_two_meanings_is_not_guessed() =>
        Check("Nom;Puissance;Rapport;Vit. men. (tr/min)\nA;2;2;900").Failed(2, "(Vit. men. (tr/min)): is not read");

    [Fact]
    public void An_example_is_given_as_a_form() =>
        Check("Power;Driver speed;Ratio\n2,2,;90;x").Failed(2, "a number and its unit, such as \"26 kW\"");

    [Fact]
    public void A_bore_that_crowds_the_bolt_holes_is_named_with_the_largest_that_fits()
    {
        Result With(string bore, string circle = "5.25in") =>
            Run(["sprocket", "219-1-78", "--bore", bore, "--bolt-circle", circle, "--holes", "6", "--hole-diameter", "6.5", "-o", Out]);

        With("140").Failed(1, "--bolt-circle: ", "--bore: 140", "at most 122.5");
        With("122.5").Succeeded();
        Assert.DoesNotContain("--bore", With("100", "190").Error);
    }

    [Fact]
    public void A_bad_value_does_not_hide_its_row_s_unknown_machine() =>
        Check("Power,Driver speed,Ratio,Application\nmuch,90,2,Widget").Failed(2, "\"much\"", "\"Widget\"");

    [Theory]
    [InlineData("Machine", "Vis sans fin", 1.5)]
    [InlineData("Repère;Machine", "TC-01;Vis sans fin", 1.5)]
    [InlineData("Machine", "Ligne 3", 1)]
    public void A_Machine_column_gives_the_application_when_its_cells_do(string headings, string cells, double factor)
    {
        var report = Check($"{headings};Puissance;n1;n2\n{cells};2;90;45", "--json").Json[0];
        Assert.Equal((cells.Split(';')[0], factor), ((string)report["name"], Factor(report)));
    }

    [Theory]
    [InlineData("Hours/day", true)]
    [InlineData("Heures/jour", true)]
    [InlineData("h/j", true)]
    [InlineData("Ore al giorno", true)]
    [InlineData("Ore t/h", false)]
    public void A_column_of_hours_is_told_where_an_allowance_goes(string heading, bool isTold)
    {
        var list = new DriveList(Encoding.UTF8.GetBytes($"Name;Power;n1;n2;{heading}\nA;2;90;45;16"), "a.csv");
        Assert.Equal(isTold, list.Remarks.Warnings.Exists(warning => warning.Contains("headed \"Design factor\"")));
    }

    [Fact]
    public void An_example_of_a_speed_is_in_the_list_s_language() =>
        Check("Nom;Puissance;n1;n2\nA;2;à voir;45", "--language", "fr").Failed(2, "1450 tr/min");

    [Fact]
    public void The_summary_s_workbook_tells_a_given_column_from_a_result()
    {
        Draw(Save("a.csv", "Nom;Puissance;n1;n2;Entraxe (mm)\nA;2;90;45;600"), "--language", "fr", "--only", "toml").Succeeded();
        using var workbook = ZipFile.OpenRead(At("out/summary.xlsx"));
        using var sheet = new StreamReader(workbook.GetEntry("xl/worksheets/sheet1.xml").Open());
        Assert.Contains("Entraxe (mm), valeur saisie", sheet.ReadToEnd());
        Assert.EndsWith(",Entraxe (mm)", File.ReadLines(At("out/summary.csv")).First());
    }

    [Fact]
    public void The_summary_s_workbook_is_in_words_and_its_CSV_in_keys()
    {
        Draw(Save("a.csv", "Nom;Puissance;n1;n2\nA;2;90;45"), "--language", "fr", "--only", "toml").Succeeded();
        using var workbook = ZipFile.OpenRead(At("out/summary.xlsx"));
        using var sheet = new StreamReader(workbook.GetEntry("xl/worksheets/sheet1.xml").Open());
        var xml = sheet.ReadToEnd();
        Assert.All(["Dents roue menante", "Entraxe (mm)", "traitée", "facteur de service"], words => Assert.Contains(words, xml));
        Assert.StartsWith("row,name,status,folder,chain,driver_teeth,", File.ReadAllText(At("out/summary.csv")));
    }
}
