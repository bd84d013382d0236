using System.Text.RegularExpressions;
using ChainDraw.App.Problems;
using ChainDraw.Export;
using ChainDraw.Export.Phrases;
using Microsoft.AspNetCore.Http;

namespace ChainDraw.App.Web;

/// <summary>A problem as an answer: by the fields' keys for a program, and by their labels in its own language for the page.</summary>
internal static partial class Refusal
{
    /// <summary>These are no fields, and have their labels among the page's phrases.</summary>
    private static readonly string[] FormParts = ["wheel", "driver", "driven", "logo", "company"];

    /// <summary>A refusal of the request as a whole, in the language that it asks for or else in its browser's.</summary>
    public static string Phrase(HttpRequest request, string key, params object[] values)
    {
        var ofBrowser = request.GetTypedHeaders().AcceptLanguage.Select(accepted => accepted.Value.ToString().Split('-')[0]);
        var known = ofBrowser.Prepend(request.Query["language"].FirstOrDefault()).Select(Call.LanguageOf).OfType<Language>();
        var language = known.FirstOrDefault(Language.English);
        return new FormWords(new Wording(language, Units.Millimetres), language).Page(key, values);
    }

    public static Reply Of(Problem problem, Language? language)
    {
        var status = problem.ExitCode == Problem.WrongInput ? StatusCodes.Status400BadRequest : StatusCodes.Status422UnprocessableEntity;
        return Reply.Refusal(status, Sentence(problem, language), problem.Fields);
    }

    public static string Sentence(Problem problem, Language? language) =>
        language is { } spoken ? ForPage(problem.At(Place.Form), spoken) : problem.Message;

    /// <summary>A line for each field, and no command for a terminal: the page's own list takes its place.</summary>
    public static string ForPage(Problem problem, Language language)
    {
        var phrases = FormWords.Book("page", language);
        string OnThePage(Match command)
        {
            var place = phrases.GetValueOrDefault("ui.for " + command.Groups["command"].Value) ?? phrases["ui.for others"];
            return command.Groups["stop"].Success ? char.ToUpperInvariant(place[0]) + place[1..] : place;
        }

        var labelled = problem.WithFields(key => FormParts.Contains(key) ? phrases["ui." + key] : key);
        var lines = labelled.In(language).Parts.Select(part => part.Name + Problem.Colon(language) + part.Sentence);
        return Command().Replace(string.Join('\n', lines), OnThePage);
    }

    [GeneratedRegex("""(?<=(?<stop>[.?] )?)["«“]\s?chaindraw (?<command>[\w -]+?)\s?["»”]""")]
    private static partial Regex Command();
}
