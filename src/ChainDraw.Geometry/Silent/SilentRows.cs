using ChainDraw.Geometry.Tables;

namespace ChainDraw.Geometry.Silent;

/// <summary>Reads the silent chains, under the invariants that built-in and users' tables must both meet.</summary>
internal static class SilentRows
{
    public const string ChainTable = "silent-chains";
    public const string PitchTable = "silent-pitches";
    public const string DiameterTable = "silent-outside-diameter-factors";
    public const string StockTable = "silent-stock-sprockets";

    private const double PitchRounding = 0.006;
    private const double Widest = 1000;

    private static readonly string[] GuideNames = ["side", "centre", "double-centre"];

    public static List<SilentChain> Chains(CatalogTables tables)
    {
        var pitches = tables.Rows(PitchTable).ConvertAll(Pitch);
        var factorRows = tables.Rows(DiameterTable);
        var factors = factorRows[0].Columns[1..].ToDictionary(column => column, column => DiameterFactors(factorRows, column));
        // The built-in faces are checked by the tests, and not at every start.
        var checksFace = tables.HasOwnRows(ChainTable) || tables.HasOwnRows(PitchTable);
        return tables.Rows(ChainTable).ConvertAll(row => Chain(row, pitches, factors, checksFace));
    }

    private static SilentPitch Pitch(CatalogRow row)
    {
        var pitch = row.Between("pitch_mm", 3, 80);
        var groove = row.Between("groove_width_mm", 0.05 * pitch, 0.5 * pitch);
        var radius = row.Between("entry_radius_mm", 0.05 * pitch, pitch);
        return new SilentPitch(
            pitch,
            groove,
            row.OptionalBetween("groove_spacing_mm", groove + pitch, Widest),
            row.Between("side_clearance_mm", 0, pitch / 2),
            radius,
            row.Between("entry_depth_mm", 0, Min(radius, 0.45 * pitch)),
            row.OptionalNumber("rating_rp"),
            row.OptionalNumber("rating_rpv_side"),
            row.OptionalNumber("rating_rpv_centre")
        );
    }

    private static Dictionary<int, double> DiameterFactors(List<CatalogRow> rows, string column)
    {
        var factors = new Dictionary<int, double>();
        foreach (var row in rows)
        {
            var teeth = row.Whole("teeth");
            var cotangent = 1 / Tan(PI / teeth);
            factors[teeth] = row.Between(column, cotangent - 0.4, cotangent + 0.1);
        }
        return factors;
    }

    private static SilentChain Chain(
        CatalogRow row,
        List<SilentPitch> pitches,
        Dictionary<string, Dictionary<int, double>> diameterFactors,
        bool checksFace
    )
    {
        var listedPitch = row.Number("pitch_mm");
        var size = pitches.Find(size => Abs(size.Pitch - listedPitch) < PitchRounding)
            ?? throw row.Fault("pitch_mm", "catalog-unlisted", PitchTable);
        var series = row.OneOf("series", "RPV", "RP", "SC");
        var grooves = Array.IndexOf(GuideNames, row.OneOf("guide", GuideNames));
        int? linkType = null;
        if (series == "RPV")
        {
            linkType = row.OneOf("link_type", "139", "115") == "139" ? 139 : 115;
        }

        var overHeads = row.Between("over_heads_mm", row.Number("over_links_mm"), Widest);
        var atConnector = row.Between("at_connector_mm", overHeads, Widest);
        var width = row.Between("nominal_width_mm", 0.5 * atConnector, atConnector);
        var between = grooves == 0 ? BetweenGuides(row, size, width) : null;
        if (grooves == 2 && size.GrooveSpacing is null)
        {
            throw row.Fault("guide", "catalog-choice", "side, centre");
        }

        var back = row.Between("pin_to_back_mm", 0.4 * size.Pitch, 0.7 * size.Pitch);
        var deepest = (series == "RPV" ? 0.75 : 0.58) * size.Pitch;
        var height = row.Between("link_height_mm", back + 0.4 * size.Pitch, back + deepest);
        var chain = new SilentChain(
            row.Text("part"),
            series,
            size,
            grooves,
            linkType,
            width,
            between,
            atConnector,
            row.Number("mass_kg_m"),
            row.OptionalNumber("breaking_load_kn"),
            height,
            back,
            diameterFactors[linkType is null ? "rp_sc" : FormattableString.Invariant($"rpv_{linkType}")]
        );
        if (checksFace && !chain.FaceProfile().LeavesTips)
        {
            throw row.Fault(grooves == 0 ? "between_guides_mm" : "nominal_width_mm", "catalog-narrow");
        }
        return chain;
    }

    /// <summary>By the number of grooves.</summary>

    private static double? BetweenGuides(CatalogRow row, SilentPitch size, double nominalWidth)
    {
        // Only the two narrowest side-guide chains may leave this out; their face is a standard one.
        var hasStandardFace = nominalWidth is >= 12 and <= 13 && row.OptionalText("between_guides_mm") is null;
        return hasStandardFace ? null : row.Between("between_guides_mm", size.SideClearance, row.Number("over_links_mm"));
    }
}
