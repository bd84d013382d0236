using ChainDraw.App.Input;
using ChainDraw.App.Output;
using ChainDraw.App.Problems;
using ChainDraw.Export;
using ChainDraw.Export.Phrases;
using ChainDraw.Export.Reports;
using ChainDraw.Geometry.Catalog;

namespace ChainDraw.App.Jobs;

/// <summary>
/// A line for each drive of a list, metric like the report, with the user's own columns at the end.
/// The CSV is for programs, and has keys and codes; the workbook is for people, and has words in the list's language.
/// </summary>
internal sealed class Summary(DriveList list)
{
    public const string CsvName = "summary.csv";
    public const string WorkbookName = "summary.xlsx";

    private sealed record Column(string Key, string Label, Func<RowResult, string?> Value, bool IsNumber = false)
    {
        /// <summary>Where the value is a code.</summary>
        public Func<RowResult, string>? InWords { get; init; }
    }

    private readonly Wording _words = new(list.Places.Language, Units.Millimetres);
    private readonly List<string[]> _csvLines = [];
    private readonly List<string[]> _workbookLines = [];

    private Column[] Columns =>
        field ??=
        [
            new("row", _words["summary.row"], result => Decimals.Text(result.Row.Number, 0), IsNumber: true),
            new("name", LabelOf("name"), result => list.DriveName(result.Row)),
            new("status", _words["summary.status"], result => result.Outcome is null ? "error" : "ok")
            {
                InWords = result => _words[result.Outcome is null ? "summary.failed" : DoneKey(result)],
            },
            new("folder", _words["summary.folder"], result => result.Outcome is null ? null : result.Folder),
            new("chain", LabelOf("chain"), result => result.Outcome?.Drives[0].ChainPart),
            Number("driver_teeth", LabelOf("driver.teeth"), drive => drive.Driver.Teeth),
            Number("driven_teeth", LabelOf("driven.teeth"), drive => drive.Driven?.Teeth),
            Number("links", LabelOf("links"), drive => drive.Links),
            Number("centre_distance_mm", $"{LabelOf("centre_distance")} (mm)", drive => drive.InstalledCentreDistanceMm),
            Number("driven_speed_rpm", $"{LabelOf("driven.speed")} ({_words["unit.rpm"]})", drive => drive.Driven?.SpeedRpm),
            Number("design_power_kw", $"{_words["label.design-power"]} (kW)", drive => drive.DesignPowerKw),
            Number("capacity_kw", $"{_words["label.capacity"]} (kW)", drive => drive.CapacityKw),
            Number("mass_kg", $"{_words["label.mass"]} (kg)", drive => drive.MassKg),
            new("warnings", _words["summary.warnings"], result => string.Join(' ', WarningsOf(result).Select(each => each.Code).Distinct()))
            {
                InWords = result => string.Join(' ', WarningsOf(result).Select(_words.Warning)),
            },
            new("error", _words["summary.error"], result => result.Problem?.Message),
            .. list.CarriedHeadings.Select(own => new Column(own.Text, own.Text, result => CarriedText(result.Row, own))),
        ];

    public void Add(RowResult result)
    {
        var line = Array.ConvertAll(Columns, column => column.Value(result) ?? "");
        _csvLines.Add(line);
        _workbookLines.Add([.. Columns.Zip(line, (column, value) => column.InWords?.Invoke(result) ?? value)]);
    }

    public OutputFile[] Files()
    {
        string[][] keyed = [Array.ConvertAll(Columns, column => column.Key), .. _csvLines];
        string[][] worded = [Headings(), .. _workbookLines];
        return [new(CsvName, Csv.Bytes(keyed)), new(WorkbookName, Workbook.Bytes("summary", worded, index => Columns[index].IsNumber))];
    }

    /// <summary>A column of the user's may be headed like one of our results, as the centre distance often is.</summary>
    private string[] Headings()
    {
        var ours = Array.ConvertAll(Columns[..^list.CarriedHeadings.Length], column => column.Label);
        string Own(string heading) =>
            ours.Contains(heading, StringComparer.OrdinalIgnoreCase) ? _words.Say("summary.as-given", heading) : heading;

        return [.. ours, .. list.CarriedHeadings.Select(own => Own(own.Text))];
    }

    /// <summary>The file's cell, unless the page has changed the field that it gave: a result must stand beside the values used.</summary>
    private string CarriedText(ListRow row, (string Text, int Occurrence) heading)
    {
        var column = list.CarriedColumn(row, heading);
        var inFile = column is null ? "" : row.Grid.At(column.Index).Display;
        if (column?.Field is not { } field || !list.IsReplaced(row))
        {
            return inFile;
        }
        var drive = list.FieldsOf(row);
        var (was, used) = (list.ValuesInFile(row).Text(field.Key), DriveInput.Readable(drive).Text(field.Key));
        return used switch
        {
            "" => drive.Cells[field].Display,
            _ when used == was => inFile,
            null => "",
            _ => Worded(field, used, column.Unit),
        };
    }

    /// <summary>As the user would write it: a machine by its name, and a number bare under the heading's own unit.</summary>
    private string Worded(Field field, string value, Unit? ofHeading)
    {
        if (field.Kind == FieldKind.Number)
        {
            var text = value.Split(' ') is [var number, var unit] && unit == ofHeading?.Symbol ? number : value;
            return text.Replace('.', _words.DecimalMark);
        }
        var machine = field.Key == "application" ? ChainCatalog.BuiltIn.Applications.FirstOrDefault(each => each.Key == value) : null;
        return machine is null ? value : _words.Application(machine);
    }

    private string DoneKey(RowResult result) => list.IsReplaced(result.Row) ? "summary.changed" : "summary.done";

    private static IEnumerable<Geometry.Notice> WarningsOf(RowResult result) => result.Outcome?.Drives[0].Warnings ?? [];

    private static Column Number(string key, string label, Func<Geometry.Drive, double?> value)
    {
        string? Text(RowResult result) => result.Outcome is { } done && value(done.Drives[0]) is { } size ? Decimals.Text(size, 2) : null;

        return new Column(key, label, Text, IsNumber: true);
    }

    private string LabelOf(string key) => Place.Label(key, list.Places.Language);
}
