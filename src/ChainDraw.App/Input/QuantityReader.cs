using System.Globalization;
using ChainDraw.App.Problems;
using ChainDraw.Export.Phrases;

namespace ChainDraw.App.Input;

/// <summary>Reads a number field's cell: one value with its unit, a range or a ratio. What has two readings is refused.</summary>
internal sealed class QuantityReader(Field field, string place, Conventions conventions, bool inchOutput)
{
    private readonly Measure _measure = field.Measure;
    private readonly string _example = field.Leaf is "bore" ? "38 mm" : field.Measure.Example;

    public FieldValue Read(Cell cell)
    {
        var text = cell.Text.Trim();
        if (field.Leaf == "bore" && TradeNotation.WithoutHexWord(text) is { } acrossFlats)
        {
            var flats = Single(cell with { Text = acrossFlats });
            return flats with { Text = flats.Text + " hex", IsHex = true };
        }
        if (field.Leaf == "hole_diameter" && TradeNotation.MetricThread(text) is { } bolt)
        {
            throw Problem.Of(place, "thread-for-hole", Problem.Quote(text), bolt);
        }
        if (_measure == Measure.Ratio && text.Split([':', '/'], StringSplitOptions.TrimEntries) is [var first, var second])
        {
            var (over, under) = (Single(new Cell(first)).Number, Single(new Cell(second)).Number);
            return new FieldValue($"{FieldValue.Spell(over)}:{FieldValue.Spell(under)}", over / under);
        }
        if (_measure.Units.Contains(Measure.Inch) && TradeNotation.FeetAndInches(text) is { } inches)
        {
            return Single(new Cell($"{FieldValue.Spell(inches)} in"));
        }
        return field.TakesRange && cell.Number is null && RangeText.Split(text) is var (from, to)
            ? Range(Single(cell with { Text = from }), Single(cell with { Text = to }), text)
            : Single(cell);
    }

    public static Problem WrongUnit(string place, string text, string unit, Measure measure)
    {
        var units = string.Join(", ", measure.Units.Select(known => known.Symbol));
        var other = Array.Find(Measure.All, each => each.Find(unit) is not null);
        if (units.Length == 0)
        {
            return Unreadable(place, text, measure, measure.Example);
        }
        return other is null
            ? Problem.Of(place, "unknown-unit", Problem.Quote(text), measure.Noun, units)
            : Problem.Of(place, "other-quantity", Problem.Quote(text), measure.Noun, units, other.Noun);
    }

    private static Problem Unreadable(string place, string text, Measure measure, string example)
    {
        var hasUnit = example.Contains(' ', StringComparison.Ordinal);
        return Problem.Of(place, hasUnit ? "not-a-quantity" : "not-a-bare-number", Problem.Quote(text), measure.Noun, example);
    }

    private FieldValue Range(FieldValue low, FieldValue high, string text)
    {
        if (low.Number >= high.Number || (low.Unit == Measure.Pitches) != (high.Unit == Measure.Pitches))
        {
            throw Problem.Of(place, "not-a-range", Problem.Quote(text));
        }
        var lower = low.Unit == high.Unit ? low.Text.Split(' ')[0] : low.Text;
        return low with { Text = $"{lower}-{high.Text}", UpTo = high.Number };
    }

    private FieldValue Single(Cell cell)
    {
        var (text, range) = (cell.Text.Trim(), field.Range!);
        var number = cell.Number is { } exact ? new NumberText(exact, null, null, UnitShown(cell)) : Parse(text);
        if (number is null || !double.IsFinite(number.Value))
        {
            throw Unreadable(place, text, _measure, _example);
        }
        var unit = UnitOf(number, cell);
        if (number.Fraction is { } fraction)
        {
            CheckFraction(fraction, unit, isStated: number.Rest.Length > 0, text);
        }
        var value = Reading(number, unit) ?? throw number.Ambiguity(place, text);
        if (!range.Holds(unit.ToBase(value)) || (_measure == Measure.Count && !double.IsInteger(value)))
        {
            var most = $"{Decimals.Text(range.Most, 4)} {_measure.Units[0].Symbol}".TrimEnd();
            throw Problem.Of(place, "value-out-of-range", Problem.Quote(text), _measure.Noun, Decimals.Text(range.Least, 4), most);
        }
        var isBare = unit.Symbol.Length == 0 || _measure == Measure.Angle || _measure == Measure.Percent;
        var spelling = isBare ? value.ToString(CultureInfo.InvariantCulture) : $"{FieldValue.Spell(value)} {unit.Symbol}";
        return new FieldValue(spelling, unit.ToBase(value), unit);
    }

    private NumberText? Parse(string text)
    {
        var number = NumberText.Read(text);
        if (number is not null && (number.Rest.Length == 0 || _measure.Find(number.Rest) is not null))
        {
            return number;
        }
        var (plain, fit) = TradeNotation.Plain(text, field);
        // A shaft's fit, in lower case, does not change the bore; another hole's fit would be lost.
        var isKept = fit is null or "H7" || char.IsLower(fit[0]);
        return isKept ? NumberText.Read(plain) : throw Problem.Of(place, "other-fit", Problem.Quote(text), fit!);
    }

    /// <summary>The unit that a spreadsheet's number format shows, among whatever other words.</summary>
    private string UnitShown(Cell cell)
    {
        if (cell.Shown is not { } shown || TradeNotation.LabelOf(shown) is not { Length: > 0 } label)
        {
            return "";
        }
        string[] candidates = [label, .. label.Split(' ', '(', ')')];
        return Array.Find(candidates, word => _measure.Find(word) is not null)
            ?? Array.Find(candidates, word => word.Length > 1 && Heading.MeasureOf(word) is not null)
            ?? "";
    }

    private Unit UnitOf(NumberText number, Cell cell)
    {
        var text = cell.Display;
        if (number.Rest.Length > 0)
        {
            return _measure.Find(number.Rest)
                ?? throw (
                    number.Rest.AsSpan().ContainsAnyInRange('0', '9')
                        ? Problem.Of(place, "two-values", Problem.Quote(text), _example)
                        : WrongUnit(place, text, number.Rest, _measure)
                );
        }
        if (cell.DefaultUnit is null && cell.Doubt is { } doubt)
        {
            throw Problem.Of(place, doubt.Code, [Problem.Quote(text), .. doubt.Values]);
        }
        if (cell.DefaultUnit is null && inchOutput && _measure.DependsOnSystem && number.Value != 0)
        {
            throw Problem.Of(place, "unit-needed", text, _measure.Units[1].Symbol, _measure.Units[0].Symbol);
        }
        return cell.DefaultUnit ?? _measure.Units[0];
    }

    /// <summary>A slash also parts two values: 11/15 kW is a two-speed motor, and 38/42 a pair of shafts.</summary>
    private void CheckFraction(Fraction fraction, Unit unit, bool isStated, string text)
    {
        var isLength = _measure.Units.Contains(Measure.Inch);
        var isImperial = unit.Symbol is "in" or "ft" or "hp" or "cv";
        var isUsual = fraction switch
        {
            { IsReduced: false } => false,
            _ when isLength => fraction.IsBinary,
            { IsMixed: true } => fraction.IsBinary || fraction.Bottom == 3,
            _ when isImperial => fraction.Top == 1 || fraction.Bottom <= 4,
            _ => fraction is { Top: 1, Bottom: 2 or 4 or 8 } && (isStated || unit.Symbol.Length == 0),
        };
        if (!isUsual)
        {
            throw Problem.Of(place, "two-values", Problem.Quote(text), _example);
        }
        if (isLength && !isImperial && !isStated)
        {
            throw Problem.Of(place, "fraction-needs-unit", text);
        }
    }

    /// <summary>The one reading that the field's range or the file's decimal mark leaves; null when both stand.</summary>
    private double? Reading(NumberText number, Unit unit)
    {
        bool IsPossible(double value) => field.Range!.Holds(unit.ToBase(value));

        // A bore of 1.375 in needs no other evidence: its other reading is no possible bore.
        if (number.Grouped is not { } grouped || !IsPossible(grouped))
        {
            return number.Value;
        }
        if (number.Settle(conventions.DecimalMark) is { } settled)
        {
            return settled;
        }
        var couldBeDecimal = IsPossible(number.Value) && _measure != Measure.Count;
        return couldBeDecimal ? null : grouped;
    }
}
