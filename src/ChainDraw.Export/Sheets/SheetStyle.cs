using ChainDraw.Export.Drafting;
using ChainDraw.Export.Phrases;

namespace ChainDraw.Export.Sheets;

/// <summary>What every sheet and page of one package shares.</summary>
internal sealed record SheetStyle(PackageOptions Options, Wording Words, SheetTemplate Template, string Title)
{
    /// <summary>An inch sheet's tolerances by decimal places. It has no rows on a metric sheet, and is left out.</summary>
    public Table ToleranceBlock => new(Words["head.tolerances"], Words.Inch ? [Template.InchTolerances] : []);

    public static SheetStyle For(PackageOptions options, Func<Wording, string> untitled)
    {
        var words = new Wording(options.Language, options.Units) { IsDrafted = true };
        return new SheetStyle(
            options,
            words,
            options.Template ?? SheetTemplate.BuiltIn,
            string.IsNullOrWhiteSpace(options.Name) ? untitled(words) : options.Name
        );
    }
}
