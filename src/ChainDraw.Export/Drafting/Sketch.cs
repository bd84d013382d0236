using ChainDraw.Export.Drawings;
using ChainDraw.Export.Phrases;
using ChainDraw.Geometry.Plane;

namespace ChainDraw.Export.Drafting;

/// <summary>
/// A view being drawn. Lines go down at once; texts wait until all lines are known, and then each takes its first clear place.
/// </summary>
internal sealed class Sketch(ViewScale viewScale, Wording words, string name = "VIEW")
{
    private readonly List<Entity> _entities = [];
    private readonly List<Waiting> _waiting = [];
    private bool _isCrowded;

    /// <summary>The part that is being drawn, which CAD picks as one.</summary>
    public string Part { get; set; } = name;

    /// <summary>The view that texts and dimensions now belong to.</summary>
    public string ViewName { get; set; } = name;

    /// <summary>Model millimetres to one on paper.</summary>
    public double Ratio => viewScale.Ratio;

    /// <summary>Model millimetres to one millimetre of annotation: text, arrows and gaps all grow with it.</summary>
    public double Scale { get; } = viewScale.Ratio * viewScale.Lettering;

    public Wording Words => words;
    public Clearance Clearance { get; } = new(viewScale.Ratio * viewScale.Lettering);
    public double TextHeight => Dimension.TextHeight * Scale;
    public double ArrowLength => Dimension.ArrowLength * Scale;

    public void Add(params ReadOnlySpan<Entity> entities)
    {
        foreach (var entity in entities)
        {
            AddUntracked(entity);
            Clearance.Add(entity);
        }
    }

    public void Line(Layer layer, Vec from, Vec to) => Add(Polyline.Line(layer, from, to) with { Yields = layer == Layer.Centre });

    /// <summary>A wavy line, where a part is broken off.</summary>
    public void BreakLine(Vec from, Vec to)
    {
        var waves = Clamp((int)(from.DistanceTo(to) / (5 * Scale)), 2, 24);
        var vertices = Enumerable.Range(0, waves + 1).Select(i => new Vertex(from + (to - from) * i / waves, i % 2 == 0 ? 0.2 : -0.2));
        Add(new Polyline(Layer.Thin, new Contour([.. vertices], Closed: false)));
    }

    /// <summary>A wavy ring, round a detail that is broken out of a face.</summary>
    public void BreakCircle(Vec centre, double radius)
    {
        var waves = 2 * Clamp((int)(PI * radius / (5 * Scale)), 6, 24);
        var vertices = Enumerable.Range(0, waves)
            .Select(i => new Vertex(centre + Vec.Polar(radius, Tau * i / waves), Tan(PI / 2 / waves) + (i % 2 == 0 ? 0.2 : -0.2)));
        Add(new Polyline(Layer.Thin, new Contour([.. vertices], Closed: true)));
    }

    /// <summary>For teeth and links, whose room the caller reserves more cheaply as rings and bands.</summary>
    public void AddUntracked(Entity entity)
    {
        var layer = entity.Layer;
        var annotates = layer == Layer.Dimension || layer == Layer.Text || layer == Layer.Symbol || layer == Layer.Section;
        _entities.Add(entity with { Group = annotates ? ViewName + "-NOTES" : Part });
    }

    /// <summary>An annotation with its possible places, best first. Those that can roam are placed after those that cannot.</summary>
    public void Place(IEnumerable<Entity[]> options, bool roams, Entity? ownLine = null, int alternatives = 1, int crossings = 0) =>
        _waiting.Add(new Waiting(options, roams, ownLine) { Alternatives = alternatives, Crossings = crossings });

    /// <summary>One that is left out unless it finds a clear place after all others, since a table says the same.</summary>
    public void Offer(IEnumerable<Entity[]> options, string? set = null) =>
        _waiting.Add(new Waiting(options, Roams: true, null, IsOptional: true) { Crossings = 1, Set = set });

    /// <summary>Places the texts that wait.</summary>
    public void Settle()
    {
        var (entities, isCrowded) = Annotating.Place(_waiting, Clearance);
        entities.ForEach(AddUntracked);
        _isCrowded |= isCrowded;
        _waiting.Clear();
    }

    public void CentreLines(Vec centre, double radius)
    {
        var reach = radius + 2 * Scale;
        Line(Layer.Centre, centre - Vec.UnitX * reach, centre + Vec.UnitX * reach);
        Line(Layer.Centre, centre - Vec.UnitY * reach, centre + Vec.UnitY * reach);
    }

    public Solid Arrow(Vec tip, Vec pointing) => Solid.Arrow(Layer.Dimension, tip, pointing, ArrowLength);

    /// <summary>Finishes the view, with its name above it when it has one.</summary>
    public View Finish(string? caption = null, double captionX = 0)
    {
        Settle();
        if (caption is not null)
        {
            Add(new Text(Layer.Text, caption, new Vec(captionX, Clearance.Reach(Vec.UnitY) + 3 * Scale), 3.5 * Scale, Align.Centre));
        }
        var entities = LineBreaks.AroundTexts(_entities, margin: 0.9 * Scale);
        return new View(entities, Drawing.BoundsOf(entities), viewScale.Ratio) { IsCrowded = _isCrowded };
    }

}
