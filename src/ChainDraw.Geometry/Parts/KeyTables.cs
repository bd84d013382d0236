using ChainDraw.Geometry.Requests;
using ChainDraw.Geometry.Tables;

namespace ChainDraw.Geometry.Parts;

/// <summary>A key for shafts over one diameter and up to another, in mm. An inch key lists no hub depth.</summary>
internal sealed record KeySize(double ShaftOver, double ShaftTo, double Width, double Height, double? HubDepth, double ShaftDepth);

/// <summary>The parallel keys of metric and of inch shafts.</summary>
internal sealed class KeyTables(CatalogTables tables)
{
    public const string MetricTable = "keys-metric";
    public const string InchTable = "keys-inch";
    private const double Noise = 1e-6;
    private const double UsualShareInShaft = 0.6;

    private readonly List<KeySize> _metric = tables.Rows(MetricTable).ConvertAll(row => Read(row, inch: false));
    private readonly List<KeySize> _inch = tables.Rows(InchTable).ConvertAll(row => Read(row, inch: true));

    /// <summary>The smallest whole millimetre, or sixteenth of an inch, at which a shaft's key serves; null when none does.</summary>
    public double? SmallestShaft(bool inch, Func<Bore, bool> serves)
    {
        var (sizes, step) = inch ? (_inch, Limits.MmPerInch / 16) : (_metric, 1);
        foreach (var key in sizes.OrderBy(key => key.ShaftTo).Where(key => serves(Bore.ForShaft(key.ShaftTo, inch, this))))
        {
            for (var steps = Floor(key.ShaftOver / step + Noise) + 1; steps * step <= key.ShaftTo + Noise; steps++)
            {
                if (serves(Bore.ForShaft(steps * step, inch, this)))
                {
                    return steps * step;
                }
            }
        }
        return null;
    }

    /// <summary>The smallest key also serves the shaft at which its range starts.</summary>
    public KeySize? For(double shaft, bool inch)
    {
        var sizes = inch ? _inch : _metric;
        KeySize? atLowerEnd = null;
        foreach (var key in sizes)
        {
            if (shaft > key.ShaftOver + Noise && shaft <= key.ShaftTo + Noise)
            {
                return key;
            }
            atLowerEnd ??= Abs(shaft - key.ShaftOver) <= Noise ? key : null;
        }
        return atLowerEnd;
    }

    private static KeySize Read(CatalogRow row, bool inch)
    {
        var (unit, scale) = inch ? ("_in", Limits.MmPerInch) : ("_mm", 1);
        var over = row.Number("shaft_over" + unit);
        var upTo = row.Between("shaft_to" + unit, over, 1e5) * scale;
        var width = row.Between("width" + unit, 0, over / 2) * scale;
        var height = row.Between("height" + unit, 0, over / 2) * scale;
        if (inch)
        {
            return new KeySize(over * scale, upTo, width, height, HubDepth: null, height / 2);
        }
        var shaftDepth = row.OptionalBetween("shaft_depth_mm", 0, 0.8 * height) ?? UsualShareInShaft * height;
        return new KeySize(over, upTo, width, height, row.Between("hub_depth_mm", 0, height), shaftDepth);
    }
}
