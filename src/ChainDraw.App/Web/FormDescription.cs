using System.Text.Json;
using ChainDraw.App.Input;
using ChainDraw.App.Problems;
using ChainDraw.Export;
using ChainDraw.Export.Phrases;
using ChainDraw.Export.Reports;
using ChainDraw.Geometry.Parts;

namespace ChainDraw.App.Web;

/// <summary>The table of fields, the page's phrases and its lines of help in one language, from which the page builds itself.</summary>
internal sealed class FormDescription(Utf8JsonWriter json, Language language, Office office)
{
    private readonly Wording _words = new(language, Units.Millimetres);
    private readonly Dictionary<string, string> _labels = PhraseBook.Fields(language);
    private readonly Dictionary<string, string> _help = FormWords.Book("help", language);

    public static Reply For(Language language, Office office) =>
        Reply.Json(json => json.Object(null, new FormDescription(json, language, office).Write));

    private void Write()
    {
        json.Objects("fields", Fields.Drive, WriteField)
            .Objects("wheel_fields", Fields.Wheel, WriteField)
            .Objects("sprocket_fields", SprocketRoutes.OwnFields, WriteField);
        json.Object("phrases", () => FormWords.Book("page", language).ToList().ForEach(phrase => json.Text(phrase.Key[3..], phrase.Value)));
        json.Object("glossary", WriteGlossary);
        json.Object("defaults", () => json.Text("cad", office.UsesPaperSpace ? "autocad" : "any"));
        json.Object("limits", () =>
            json.Number("drive_mb", DriveFileReader.MostMegabytes)
                .Number("list_mb", ListRoute.MostMegabytes)
                .Number("list_rows", ListRoute.MostRows)
                .Number("logo_kb", Office.MostLogoKilobytes)
                .Number("company", Office.LongestCompany)
        );
    }

    private void WriteField(Field field)
    {
        var units = Array.FindAll(field.Measure.Units, unit => unit.Symbol.Length > 0);
        json.Text("key", field.Key)
            .Text("label", _labels["field." + field.Leaf])
            .Text("full_label", Place.Label(field.Key, language))
            .Text("help", _help.GetValueOrDefault(field.Leaf.Replace('_', '-')))
            .Text("kind", field.Kind.ToString().ToLowerInvariant())
            .Text("group", field.Group)
            .Flag("common", field.IsCommon);
        json.Array("units", units, unit => json.WriteStringValue(unit.Symbol));
        json.Objects("scales", units, unit => json.Number("factor", unit.Factor).Number("zero", unit.Zero));
        if (field.Leaf == "application")
        {
            json.Objects("choices", office.Catalog.Applications, WriteApplication);
            return;
        }
        json.Objects("choices", Choices(field), choice => json.Text("value", choice.Value).Text("label", choice.Label));
    }

    private void WriteApplication(Application application)
    {
        var words = ApplicationNames.Of(application);
        json.Text("value", application.Key)
            .Text("label", _words.Application(application))
            .Text("note", ApplicationText.LoadOf(application, language))
            .Array("names", words.Names.Append(application.Description), json.WriteStringValue)
            .Array("kinds", words.Kinds, json.WriteStringValue);
    }

    private IEnumerable<(string Value, string Label)> Choices(Field field) =>
        field.Leaf switch
        {
            "chain" => office.Catalog.Chains.Select(chain => (chain.Part, "")),
            "series" => office.Catalog.Series.Select(series => (series.Split('-')[0], "")),
            "bushing" => office.Catalog.Bushings.Select(bushing => (bushing.Part, "")),
            "bearing" => office.Catalog.Bearings.Select(bearing => (bearing.Part, "")),
            "hub" => field.Choices.Select(hub => (hub, FormWords.Book("page", language)["ui.hub-" + hub])),
            _ => field.Choices.Select(choice => (choice, _labels.GetValueOrDefault("choice." + choice, choice))),
        };

    /// <summary>The help for each label of the tables, by that label's words, since a table's rows carry no keys.</summary>
    private void WriteGlossary()
    {
        var phrases = PhraseBook.Open(PhraseBook.Code(language));
        var terms = _help.Select(help => (Label: phrases.GetValueOrDefault("label." + help.Key), Help: help.Value));
        foreach (var (label, help) in terms.Where(term => term.Label is not null).DistinctBy(term => term.Label))
        {
            json.Text(label!, help);
        }
    }
}
