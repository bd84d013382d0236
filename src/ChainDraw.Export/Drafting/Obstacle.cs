using ChainDraw.Export.Drawings;
using ChainDraw.Geometry.Plane;

namespace ChainDraw.Export.Drafting;

/// <summary>What an obstacle is, which settles what may cross it and at what cost.</summary>
internal enum ObstacleKind
{
    /// <summary>Set aside for a text that is not yet placed. It only moves later dimension lines outward.</summary>
    Room,
    Guide,
    YieldingLine,
    Line,
    Leader,

    /// <summary>The first of a leader. Two may point at places that are all but one on paper, so long as they do not cross.</summary>
    Tip,

    /// <summary>The room round an arrowhead, which other leaders had better keep out of.</summary>
    Head,
    Part,
    Text,
}

/// <summary>All points within a thickness of a segment or, with a radius, of a circle about A.</summary>
internal sealed record Obstacle(Vec A, Vec B, double Radius, double Thickness, ObstacleKind Kind)
{
    public Box Bounds { get; } = Box.Of(A, B).Grown(Radius + Thickness + 1e-6);
    public Entity? Source { get; init; }

    public bool IsStrand { get; init; }

    public bool Touches(Obstacle other) =>
        (Kind, other.Kind) is (ObstacleKind.Tip, not ObstacleKind.Text) or (not ObstacleKind.Text, ObstacleKind.Tip)
            ? Solve.SegmentsCross(A, B, other.A, other.B)
            : (Radius > 0 ? Gap(other) : other.Gap(this)) < Thickness + other.Thickness + 1e-9;

    /// <summary>True for two straight runs of some length that meet at under 20°.</summary>
    public bool RunsAlong(Obstacle other, double scale) =>
        Min(A.DistanceTo(B), other.A.DistanceTo(other.B)) > 2 * scale && Abs((B - A).Unit.Cross((other.B - other.A).Unit)) < 0.35;

    /// <summary>How far the length of it that lies in a strip reaches outward, where that is beyond the reach so far.</summary>
    public double Beyond(double reach, Vec outward, double from, double to)
    {
        var (outA, outB, size) = (outward.Dot(A), outward.Dot(B), Radius + Thickness);
        if (outA + size <= reach && outB + size <= reach)
        {
            return reach;
        }
        var (acrossA, acrossB) = (outward.Cross(A), outward.Cross(B));
        if (Max(acrossA, acrossB) + size < from || Min(acrossA, acrossB) - size > to)
        {
            return reach;
        }
        double At(double across) =>
            Abs(acrossB - acrossA) < 1e-9
                ? Max(outA, outB)
                : double.Lerp(outA, outB, Clamp((across - acrossA) / (acrossB - acrossA), 0, 1));
        return Max(reach, Max(At(from - size), At(to + size)) + size);
    }

    private double Gap(Obstacle segment) =>
        Max(
            Solve.DistanceBetweenSegments(A, B, segment.A, segment.B) - Radius - segment.Radius,
            Radius - Max(A.DistanceTo(segment.A), A.DistanceTo(segment.B))
        );
}
