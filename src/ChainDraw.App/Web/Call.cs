using ChainDraw.App.Input;
using ChainDraw.App.Jobs;
using ChainDraw.App.Problems;
using ChainDraw.Export;
using ChainDraw.Export.Phrases;
using Microsoft.AspNetCore.Http;

namespace ChainDraw.App.Web;

/// <summary>One request to the API. Every parameter of its query is obeyed or refused.</summary>
internal sealed record Call(Upload Upload, IQueryCollection Query, CancellationToken Cancellation)
{
    /// <summary>Every route takes these, which say how to give a refusal.</summary>
    private static readonly string[] Common = ["quiet", "language"];

    private static readonly string[] LanguageCodes = Array.ConvertAll(Enum.GetValues<Language>(), PhraseBook.Code);

    public byte[] Body => Upload.Body;

    public string Sort => OneOf("sort", DriveJob.SortKeys) ?? DriveJob.SortKeys[0];

    /// <summary>That of the page; null for a program, which knows the fields by their keys.</summary>
    public Language? Language => LanguageOf(Text("language"));

    public bool IsQuiet => Truth("quiet") == true;

    public static Language? LanguageOf(string? code) =>
        Array.IndexOf(LanguageCodes, code?.ToLowerInvariant()) is >= 0 and var index ? (Language)index : null;

    public string? Text(string name) => Query[name].FirstOrDefault();

    public int Whole(string name, int usual) => Setting.Whole(name, Text(name), usual, 1, 1000);

    /// <summary>True when it is given alone, as in <c>?shapes</c>.</summary>
    public bool Flag(string name) =>
        Truth(name) ?? throw new Problem(name, $"{Problem.Quote(Text(name)!)} is neither true nor false. Give one of those.");

    public string? OneOf(string name, params string[] choices)
    {
        if (Text(name) is not { } text)
        {
            return null;
        }
        return Array.Find(choices, choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase))
            ?? throw new Problem(name, $"{Problem.Quote(text)} is not known. Take one of {string.Join(", ", choices)}.");
    }

    public void RefuseBoth(string name, string other)
    {
        if (Query.ContainsKey(name) && Query.ContainsKey(other))
        {
            throw new Problem(name, $"{Problem.Quote(Text(name)!)} is given as well as {other}. Leave one of them out.");
        }
    }

    /// <summary>Refuses a parameter that the route does not take, or that is given twice.</summary>
    public void CheckQuery(Route route)
    {
        string[] known = [.. route.Parameters, .. Common];
        foreach (var (name, values) in Query)
        {
            if (!known.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                throw new Problem(Problem.Quote(name)[1..^1], $"is not a parameter of this route. It takes {string.Join(", ", known)}.");
            }
            if (values.Count > 1)
            {
                throw new Problem(name, $"is given twice, the second time as {Problem.Quote(values[1]!)}. Leave one out.");
            }
        }
        // Reading them refuses a wrong value, even where the answer would not have needed it.
        _ = (Flag("quiet"), OneOf("language", LanguageCodes), Sort);
    }

    private bool? Truth(string name) =>
        Text(name)?.ToLowerInvariant() switch
        {
            "" or "true" or "1" or "yes" or "on" => true,
            null or "false" or "0" or "no" or "off" => false,
            _ => null,
        };
}
