using ChainDraw.App.Problems;

namespace ChainDraw.App.Input;

/// <summary>One drive's cells by field, under the columns of its block.</summary>
internal sealed class RowFields(GridRow row, ListColumn[] columns, ListPlaces places, Conventions conventions)
{
    /// <summary>By this share two columns for one field may differ, as 7.5 kW and 10 hp do.</summary>
    private const double Play = 0.06;

    private ListColumn? Machines => Array.Find(columns, column => column.GivesApplication);

    public DriveFields Read()
    {
        var last = Array.FindLastIndex(row.Cells, cell => !cell.IsBlank);
        if (row.Cells[last].Fault is { Code: "open-quote" } fault)
        {
            throw Problem.Of(last < columns.Length ? places.Column(columns[last]) : places.Column(last), fault, Problem.WrongInput);
        }
        if (last >= columns.Length)
        {
            throw Problem.Of(places.Column(last), "no-heading", Problem.Quote(row.Cells[last].Text));
        }
        var fields = new DriveFields { Conventions = conventions };
        foreach (var column in columns.Where(column => column.Field is not null && !column.IsStandIn))
        {
            var source = SourceOf(column);
            CheckAgreement(source);
            fields.Cells[column.Field!] = CellOf(source);
        }
        // Such a cell may be only a name, and the drive is then warned that its service factor was assumed.
        if (Machines is { } machines && ApplicationNames.CountNamedBy(row.At(machines.Index).Text) == 1)
        {
            fields.Cells[Fields.Find(Fields.Drive, "application")!] = row.At(machines.Index);
        }
        return fields;
    }

    /// <summary>The column that gives this row the field of a key.</summary>
    public ListColumn? ColumnOf(string key)
    {
        if (Array.Find(columns, column => column.Field?.Key == key && !column.IsStandIn) is { } first)
        {
            return SourceOf(first);
        }
        return key == "application" ? Machines : null;
    }

    private ListColumn SourceOf(ListColumn first) =>
        row.At(first.Index).IsEmpty ? Array.Find(columns, other => StandsIn(other, first)) ?? first : first;

    private bool StandsIn(ListColumn other, ListColumn first) =>
        other.IsStandIn && other.Field!.Key == first.Field!.Key && !row.At(other.Index).IsEmpty;

    private Cell CellOf(ListColumn column)
    {
        var (cell, field) = (row.At(column.Index), column.Field!);
        // One bore merged across both shafts' columns is the bore of each.
        if (cell.MergedFrom is { } first && columns[first].Field?.Leaf == field.Leaf)
        {
            cell = row.At(first);
        }
        if (cell.IsEmpty && (field.Kind != FieldKind.Text || field.Group != "title"))
        {
            return Cell.Blank;
        }
        var unit = column.Unit;
        if (columns.ElementAtOrDefault(column.Index + 1) is { GivesUnits: true } beside && row.At(beside.Index) is { IsEmpty: false } given)
        {
            unit = field.Measure.Find(given.Text)
                ?? throw QuantityReader.WrongUnit(places.Column(beside), given.Text, given.Text, field.Measure);
        }
        return cell with { DefaultUnit = unit, Doubt = column.Doubt };
    }

    /// <summary>Where neither column has the field's own name, nothing says which of two values is meant.</summary>
    private void CheckAgreement(ListColumn source)
    {
        if (source.Heading.IsOwnName)
        {
            return;
        }
        foreach (var other in columns.Where(other => other.Index != source.Index && StandsIn(other, source)))
        {
            var (one, two) = (ValueOf(source), ValueOf(other));
            var isNear = Math.Abs(one.Number - two.Number) <= Play * Math.Abs(one.Number);
            if (source.Field!.Kind == FieldKind.Number ? !isNear : one != two)
            {
                throw Problem.Of(places.Column(other), "columns-disagree", two.Text, one.Text, places.Column(source), source.Field.Key);
            }
        }
    }

    private FieldValue ValueOf(ListColumn column) =>
        FieldValue.Read(column.Field!, CellOf(column), places.Column(column), conventions, inchOutput: false);
}
