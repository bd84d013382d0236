using System.Text.Json;
using ChainDraw.Export.Reports;
using ChainDraw.Geometry;

namespace ChainDraw.App.Web;

/// <summary>What the datasheet asks a drive's buyer to confirm. It breaks no rule, but may decide between two drives.</summary>
internal static class ToConfirm
{
    /// <summary>These say that a part is near its limit, where the rest hold for most drives. They come first.</summary>
    private static readonly string[] Risks =
        ["key-near-limit", "bushing-near-limit", "thin-margin", "soft-teeth", "iron-shock", "silent-shock", "fast-chain", "hoist"];

    public static void Write(Utf8JsonWriter json, Drive drive, FormWords words)
    {
        var items = drive.Assumptions.Where(assumption => assumption.IsToConfirm).OrderByDescending(IsRisk);
        json.Objects("to_confirm", items, item => json.Text("text", words.Tell("assumption", item)).Flag("risk", IsRisk(item)));
    }

    private static bool IsRisk(Notice assumption) => Risks.Contains(assumption.Code);
}
