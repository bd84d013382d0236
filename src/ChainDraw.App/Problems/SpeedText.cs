using System.Text.RegularExpressions;
using ChainDraw.Export.Phrases;
using ChainDraw.Geometry;

namespace ChainDraw.App.Problems;

/// <summary>Of all our units, only rpm is written differently in each language.</summary>
internal static partial class SpeedText
{
    /// <summary>The notice, with that unit translated in any example or limit among its values.</summary>
    public static Notice In(Notice notice, Wording words)
    {
        object Worded(object value) => value is string text ? Unit().Replace(text, words["unit.rpm"]) : value;

        return new Notice(notice.Code, Array.ConvertAll(notice.Values, Worded));
    }

    [GeneratedRegex(@"(?<=^([\d.]+ )?)rpm$")]
    private static partial Regex Unit();
}
