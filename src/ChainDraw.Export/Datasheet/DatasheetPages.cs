using ChainDraw.Export.Drafting;
using ChainDraw.Export.Drawings;
using ChainDraw.Export.Facts;
using ChainDraw.Export.Phrases;
using ChainDraw.Export.Sheets;
using ChainDraw.Geometry;
using ChainDraw.Geometry.Plane;
using ChainDraw.Geometry.Requests;

namespace ChainDraw.Export.Datasheet;

/// <summary>The customer's datasheet on A4, or Letter for inches: two pages, set smaller when there is much to say.</summary>
internal sealed class DatasheetPages(Drive drive, SheetStyle sheet)
{
    private const double Margin = 15,
        Gap = 4;
    private static readonly Layer Ink = Layer.Ink(0x1F2933),
        Faint = Layer.Ink(0x66707A);

    private readonly Wording _words = sheet.Words;
    private readonly Vec _paper = sheet.Words.Inch ? new Vec(8.5, 11) * Limits.MmPerInch : new Vec(210, 297);

    private double Width => _paper.X - 2 * Margin;

    public List<Drawing> Compose()
    {
        var footer = Font.Regular.Wrap($"{sheet.Template.Footer}\n{_words["page.disclaimer"]}".Trim(), 1.7, Width - 20);
        var floor = 9 + 2.7 * footer.Count;
        var pages = new List<List<Entity>>();
        foreach (var textHeight in (double[])[2.1, 1.95, 1.8, 1.6, 1.4, 1.25])
        {
            pages = Flow(Panels(textHeight), floor + 3);
            if (pages.Count <= 2)
            {
                break;
            }
        }
        return
        [
            .. pages.Select(
                (entities, page) =>
                    new Drawing(
                        $"{sheet.Title} – {_words["sheet.datasheet"]}",
                        entities,
                        [
                            Polyline.Line(Faint, new Vec(Margin, floor + 1), new Vec(Margin + Width, floor + 1)),
                            .. footer.Select((line, i) => new Text(Faint, line, new Vec(Margin, floor - 2.7 * (i + 1)), 1.7)),
                            new Text(
                                Faint,
                                _words.Say("title.n-of-m", page + 1, pages.Count),
                                new Vec(Margin + Width, floor - 2.7),
                                1.7,
                                Align.Right
                            ),
                        ],
                        Box.At(default, _paper),
                        1,
                        ""
                    )
            ),
        ];
    }

    private List<List<Entity>> Flow(IEnumerable<Panel> panels, double floor)
    {
        List<List<Entity>> pages =
        [
            [],
        ];
        var y = _paper.Y - Margin + 2;
        foreach (var panel in panels)
        {
            if (y - panel.Size.Y < floor)
            {
                pages.Add([]);
                y = _paper.Y - Margin + 2;
            }
            pages[^1].AddRange(panel.At(new Vec(Margin, y)));
            y -= panel.Size.Y + Gap;
        }
        return pages;
    }

    private IEnumerable<Panel> Panels(double textHeight)
    {
        var style = new TableStyle(textHeight, Ink, Faint, Layer.Ink(sheet.Template.Accent, 0.3), Layer.Ink(0xF1F4F7));
        var (facts, header, half, plain) = (
            new DriveFacts(drive, _words),
            new PageHeader(drive, sheet, style, Width),
            (Width - 6) / 2,
            style with
            {
                Band = null,
            }
        );
        Panel Pair(Panel left, Panel right) =>
            new([.. left.Entities, .. right.At(new Vec(Width - half, 0))], new Vec(Width, Max(left.Size.Y, right.Size.Y)));
        Panel Prose(string title, IEnumerable<string> lines, double width) => Table.Prose(_words[title], lines).Set(width, plain);

        var alarm = style with { Accent = Layer.Ink(0xB42318, 0.3), Band = Layer.Ink(0xFEF1E6) };
        var byGravity = drive.Warnings.ToLookup(warning => warning.IsOverload, _words.Warning);
        if (byGravity[true].Any())
        {
            yield return Table.Prose(_words["head.overload"], byGravity[true]).Set(Width, alarm with { TextHeight = 1.25 * textHeight });
        }
        yield return header.Masthead();
        yield return header.KeyFigures();
        if (byGravity[false].Any())
        {
            yield return Table.Numbered(_words["head.warnings"], byGravity[false]).Set(Width, alarm);
        }
        if (facts.Choice().ToList() is { Count: > 0 } choice)
        {
            yield return Prose("head.choice", choice, Width);
        }
        yield return header.Picture(30 * textHeight);
        yield return Pair(facts.Duty().Set(half, style), facts.Chain().Set(half, style));
        var rating = facts.Rating().Set(half, style);
        yield return drive.Rating is { CapacityKw: not null, Rpm: { } rpm }
            ? Pair(rating, CapacityPlot.Draw(drive.Rating, rpm, new Vec(half, Max(rating.Size.Y, 24 * textHeight)), style, _words))
            : Pair(rating, Prose("head.plot", [_words[drive.Chain.IsRated ? "plot.no-speed" : "plot.unrated"]], half));
        var fitting = new FittingNotes(drive, _words);
        yield return Pair(facts.Geometry().Set(half, style), Prose("label.lubrication", [.. fitting.Lubrication(), fitting.Wear()], half));
        var wheels = new WheelFacts(drive, _words);
        yield return wheels.Sizes().Set(Width, style);
        var hasDiagram = drive.Driver.ShaftLoadN is not null && drive.Wheels.Count <= PageHeader.MostWheelsNamed;
        if (hasDiagram && drive.Wheels.Count <= 3)
        {
            var loads = wheels.Loads().Set(half, style);
            yield return Pair(loads, LoadDiagram.Draw(drive, new Vec(half, Max(loads.Size.Y, 16 * textHeight)), style, _words));
        }
        else
        {
            yield return wheels.Loads().Set(Width, style);
            if (hasDiagram)
            {
                yield return LoadDiagram.Draw(drive, new Vec(Width, 24 * textHeight), style, _words);
            }
        }
        if (wheels.Fastenings() is { IsEmpty: false } fastenings)
        {
            yield return fastenings.Set(Width, style);
        }
        // With many wheels, the keys and screws are left to the parts list.
        yield return new PartsList(drive, _words)
            .Table(_words["head.order"], item => drive.Wheels.Count <= 4 || item.Kind is not ("key" or "set-screw"))
            .Set(Width, style);
        if (facts.ToConfirm().ToList() is { Count: > 0 } toConfirm)
        {
            yield return Prose("head.assumptions", toConfirm, Width);
        }
        yield return Prose("head.method", [RatingMethod, _words["method.geometry"], _words["method.loads"]], Width);
    }

    private string RatingMethod => drive.Chain.IsRated ? _words.About(drive.Chain).RatingMethod : _words["method.unrated"];
}
