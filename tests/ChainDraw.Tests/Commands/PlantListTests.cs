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
        result.Failed(2, "(Reducer rpm): is not read,", "(Roll speed): is not read,", "(Cadence): is not read either");
        result.Failed(2, "row 2, column F (Application): \"Widget\"", "row 3, column B (Power)", "\"Mixer\" matches several");
        Assert.DoesNotContain("not given", result.Error);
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
