using Tomlyn;
using Tomlyn.Model;
using Tomlyn.Serialization;
using Tomlyn.Syntax;

namespace ChainDraw.Export.Templates;

[TomlSourceGenerationOptions(MaxDepth = TomlText.MostLevels)]
[TomlSerializable(typeof(TomlTable))]
internal sealed partial class TomlContext : TomlSerializerContext;

/// <summary>The one place where TOML is parsed, for templates and drive files alike.</summary>
internal static class TomlText
{
    public const int MostLevels = 32;

    public const string BackslashAdvice = "Write a path with / in place of \\, or between single quotes.";

    /// <param name="text">The file.</param>
    /// <param name="isText">Tells a key whose value is kept as written, so that a revision of 1.10 does not become 1.1.</param>
    /// <exception cref="FormatException">The text is not TOML, or is nested too deeply.</exception>
    public static TomlTable Parse(string text, Func<string, bool>? isText = null)
    {
        try
        {
            var table = ParseOwn(text);
            // The table keeps the last of two equal keys without a word; the strict parser refuses them.
            var document = Tomlyn.Parsing.SyntaxParser.ParseStrict(text);
            var quoted = isText is null ? text : WithNumbersQuoted(text, document, isText);
            return quoted == text ? table : Parse(quoted);
        }
        catch (TomlException error)
        {
            var cause = error.GetBaseException() as TomlException ?? error;
            var (line, reason) = cause.Diagnostics is [var first, ..]
                ? (first.Span.Start.Line + 1, first.Message)
                : (cause.Line, cause.Message);
            var place = line is null ? "" : Invariant($" at line {line}");
            var sentence = reason.Split(["\n", ". "], StringSplitOptions.TrimEntries)[0].TrimEnd('.');
            var hasBackslash = text.Split('\n').ElementAtOrDefault((line ?? 0) - 1)?.Contains('\\', StringComparison.Ordinal) == true;
            var remedy = hasBackslash ? BackslashAdvice : "Correct it there; text and values with units go in quotes.";
            throw new FormatException($"is not valid TOML{place}: {sentence}. {remedy}", error);
        }
    }

    /// <summary>For a file of our own, which needs no second, strict reading.</summary>
    public static TomlTable ParseOwn(string text) => TomlSerializer.Deserialize(text, TomlContext.Default.TomlTable) ?? [];

    private static string WithNumbersQuoted(string text, DocumentSyntax document, Func<string, bool> isText)
    {
        // From the last to the first, so that each keeps its place in the text.
        foreach (var pair in document.KeyValues.Concat(document.Tables.SelectMany(table => table.Items)).Reverse())
        {
            var token = (pair.Value as FloatValueSyntax)?.Token ?? (pair.Value as IntegerValueSyntax)?.Token;
            if (token?.Text is { } written && isText(pair.Key!.ToString()))
            {
                var start = token.Span.Start.Offset;
                text = $"{text[..start]}'{written}'{text[(start + written.Length)..]}";
            }
        }
        return text;
    }
}
