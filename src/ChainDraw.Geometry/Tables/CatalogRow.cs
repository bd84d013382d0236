using System.Globalization;
using System.Text;

namespace ChainDraw.Geometry.Tables;

/// <summary>One row of a catalog table, whatever file it came from. Numbers are written with a decimal point.</summary>
internal sealed class CatalogRow(string source, int number, string[] columns, string[]? cells)
{
    private readonly ReadOnlyMemory<byte> _line;

    /// <summary>A line of a built-in table, in UTF-8. Its cells are read in place, since every start reads hundreds of rows.</summary>
    public CatalogRow(string source, int number, string[] columns, ReadOnlyMemory<byte> line)
        : this(source, number, columns, cells: null) => _line = line;

    public string[] Columns => columns;

    public bool IsBuiltIn => cells is null;

    /// <summary>The first cell of a built-in row.</summary>
    public ReadOnlySpan<byte> Lead => BuiltInCell(0);

    public string? OptionalText(string column)
    {
        var index = Array.IndexOf(columns, column);
        var text = index < 0 ? null : cells is null ? Encoding.UTF8.GetString(BuiltInCell(index)) : cells.ElementAtOrDefault(index);
        return string.IsNullOrEmpty(text) ? null : text;
    }

    public bool IsYes(string column) => Has(column) && OneOf(column, "yes", "no") == "yes";

    public string Text(string column) => OptionalText(column) ?? throw Fault(column, "catalog-blank");

    public double Number(string column)
    {
        var isNumber = cells is null && BuiltInCell(Array.IndexOf(columns, column)) is [_, ..] and var digits
            ? double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            : double.TryParse(Text(column), NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        return isNumber && value is >= 1e-4 and <= 1e5 ? value : throw Fault(column, "catalog-number");
    }

    public double? OptionalNumber(string column) => Has(column) ? Number(column) : null;

    public int Whole(string column) => double.IsInteger(Number(column)) ? (int)Number(column) : throw Fault(column, "catalog-whole");

    public string OneOf(string column, params ReadOnlySpan<string> choices)
    {
        var builtIn = cells is null ? BuiltInCell(Array.IndexOf(columns, column)) : [];
        foreach (var choice in choices)
        {
            if (Ascii.Equals(builtIn, choice))
            {
                return choice;
            }
        }
        var text = Text(column);
        return choices.Contains(text)
            ? text
            : Spelt(text, [.. choices]) ?? throw Fault(column, "catalog-choice", string.Join(", ", choices));
    }

    /// <summary>The column's number, refused unless it lies between the two limits.</summary>
    public double Between(string column, double least, double most)
    {
        var value = Number(column);
        return value >= least && value <= most ? value : throw Fault(column, "catalog-between", least, most);
    }

    public double? OptionalBetween(string column, double least, double most) =>
        Has(column) ? Between(column, least, most) : null;

    public DriveException Fault(string column, string code, params object[] values) =>
        DriveException.BadInput(
            code,
            FormattableString.Invariant($"{source}, row {number}, {column}"),
            [OptionalText(column) ?? "", .. values]
        );

    private static string? Spelt(string text, string[] choices) => Array.Find(choices, choice => Names.Key(choice) == Names.Key(text));

    private bool Has(string column) =>
        cells is null ? !BuiltInCell(Array.IndexOf(columns, column)).IsEmpty : OptionalText(column) is not null;

    // Empty for a column that the table lacks. Our own tables have no quote within a cell, which spares this library a CSV reader.
    private ReadOnlySpan<byte> BuiltInCell(int index)
    {
        var line = _line.Span;
        var (start, isQuoted) = (0, false);
        for (var at = 0; at <= line.Length; at++)
        {
            if (at == line.Length || (line[at] == ',' && !isQuoted))
            {
                if (index-- == 0)
                {
                    return line[start..at].Trim((byte)'"');
                }

                start = at + 1;
            }
            else if (line[at] == '"')
            {
                isQuoted = !isQuoted;
            }
        }

        return [];
    }
}
