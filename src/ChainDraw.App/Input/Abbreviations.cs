using System.Text.RegularExpressions;
using ChainDraw.Geometry.Tables;

namespace ChainDraw.App.Input;

/// <summary>Words of a heading that are cut short with a point, as in "Puiss. moteur".</summary>
internal static partial class Abbreviations
{
    private const int MostSpellings = 500;

    /// <summary>Every way to write them out in the words that we know; none where there are none, or too many to try.</summary>
    public static string[] WrittenOut(string heading)
    {
        string[] spellings = [];
        // From the end, so that the earlier ones keep their places.
        foreach (var cut in CutWord().Matches(heading).Reverse())
        {
            var words = Names.Words(cut.Value) is [var start] ? Vocabulary.Shared.WordsStarting(start) : [];
            if (words.Length == 0)
            {
                continue;
            }
            string[] texts = spellings.Length > 0 ? spellings : [heading];
            spellings = [.. from text in texts from word in words select $"{text[..cut.Index]}{word} {text[(cut.Index + cut.Length)..]}"];
            if (spellings.Length > MostSpellings)
            {
                return [];
            }
        }
        return spellings;
    }

    [GeneratedRegex(@"\p{L}[\p{L}\p{M}]{2,}\.")]
    private static partial Regex CutWord();
}
