using ChainDraw.App.Problems;
using ChainDraw.Export;
using ChainDraw.Export.Phrases;

namespace ChainDraw.App.Input;

/// <summary>One thing that is said of a list, put into words for the terminal or for the page.</summary>
/// <param name="Code">Its phrase is <c>list.</c> and this.</param>
/// <param name="Row">Null for the whole file.</param>
/// <param name="Subject">The rows, columns or text that it speaks of.</param>
internal sealed record ListRemark(string Code, int? Row, Func<ListPlaces, string> Subject)
{
    public bool IsWarning { get; init; }

    /// <summary>A flag that would serve too, which only the terminal is told of.</summary>
    public string? Flag { get; init; }

    /// <summary>Where the terminal has the same remark for every kind of file.</summary>
    public string? TerminalText { get; init; }

    public string ForTerminal(ListPlaces places)
    {
        var english = places with { Language = Language.English };
        var text = TerminalText ?? $"{(Row is { } row ? english.Row(row) : english.FileName)}: {Sentence(english)}";
        return Flag is null ? text : $"{text} Or give the flag {Flag}.";
    }

    public string ForPage(ListPlaces places)
    {
        var text = Row is { } row ? places.RowAlone(row) + Problem.Colon(places.Language) + Sentence(places) : Sentence(places);
        return char.ToUpperInvariant(text[0]) + text[1..];
    }

    private string Sentence(ListPlaces places) => new Wording(places.Language, Units.Millimetres).Say("list." + Code, Subject(places));
}
