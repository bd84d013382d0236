using ChainDraw.Export.Drawings;
using ChainDraw.Export.Phrases;
using ChainDraw.Geometry.Plane;

namespace ChainDraw.Export.Drafting;

/// <summary>
/// Linear dimensions. A metric figure lies along its line and above it (ISO 129); an inch one is level, in a gap in the line (ASME Y14.5).
/// Either moves outside its arrows when it does not fit.
/// </summary>
internal static class LinearDimensions
{
    private const double Spacing = 6.5;
    private const int StepsOut = 7;

    /// <summary>Dimensions two points across <paramref name="outward"/>, on a line just clear of what the view holds so far.</summary>
    /// <param name="sketch">The view.</param>
    /// <param name="a">One measured point.</param>
    /// <param name="b">The other.</param>
    /// <param name="outward">The unit vector from the part toward the dimension line.</param>
    /// <param name="figure">The text.</param>
    /// <param name="level">Where the line lies along <paramref name="outward"/>, when it must not be moved clear.</param>
    /// <param name="mayStepOut">True where the line may go a little beyond its level, so that the figure can stand on it.</param>
    /// <returns>The level that the line was given.</returns>
    public static double Linear(this Sketch sketch, Vec a, Vec b, Vec outward, Figure figure, double? level = null, bool mayStepOut = false)
    {
        var (k, along, isLevel) = (sketch.Scale, outward.Left, sketch.Words.Inch);
        (a, b) = along.Dot(a) <= along.Dot(b) ? (a, b) : (b, a);
        var (from, to) = (along.Dot(a), along.Dot(b));
        var shown = figure.Show(to - from, sketch.Words);
        var size = new Vec(Font.Regular.Width(shown, sketch.TextHeight), sketch.TextHeight);
        double Spanned(Vec direction) => Abs(direction.X) * size.X + Abs(direction.Y) * size.Y;
        var (length, halfDepth) = isLevel ? (Spanned(along), Spanned(outward) / 2) : (size.X, 0);

        var hasRoomForArrows = to - from > (2 * Dimension.ArrowLength + 1) * k;
        var play = (to - from - length) / 2 - (isLevel ? Dimension.ArrowLength + 1.5 : 1.2) * k;
        var tail = hasRoomForArrows ? 0 : (Dimension.ArrowLength + 1.5) * k;
        var overhang = play >= 0 ? k : length + tail + 3 * k;
        double Reach(bool withRooms) =>
            Max(sketch.Clearance.Reach(outward, from - overhang, to + overhang, withRooms), Max(outward.Dot(a), outward.Dot(b)));
        var line = level ?? Max(
            Reach(withRooms: false) + Max(Spacing * k, halfDepth + 2 * k),
            Reach(withRooms: true) + (isLevel ? 3 : 2) * k
        );
        var firstOutside = Max(tail, 2 * k) + length / 2 + (isLevel ? 1.5 * k : 0);
        var lift = isLevel ? default : Text.Readable(along).Left * ((Dimension.TextGap + Dimension.TextHeight / 2) * k);
        Text Label(Vec onLine) => Text.Centred(Layer.Dimension, shown, onLine + lift, sketch.TextHeight, isLevel ? Vec.UnitX : along);
        bool HasRoomAt(double tried) =>
            TextPositions(from, to, play, firstOutside, k)
                .Take(4)
                .Any(middle => sketch.Clearance.IsClear(Label(along * middle + outward * tried)));
        line = mayStepOut ? Enumerable.Range(0, StepsOut).Select(step => line + 2 * k * step).FirstOrDefault(HasRoomAt, line) : line;
        Vec At(double position) => along * position + outward * line;

        var inward = hasRoomForArrows ? along : -along;
        Entity[] arrows = [sketch.Arrow(At(from), -inward), sketch.Arrow(At(to), inward)];
        Entity[] ends = [.. Extension(a, At(from), k), .. Extension(b, At(to), k), .. arrows];
        var ownLine = Polyline.Line(Layer.Dimension, At(from - tail), At(to + tail));
        Array.ForEach([.. ends, ownLine], sketch.Clearance.Add);
        sketch.Clearance.AddRoom(At(from - overhang) + outward * halfDepth, At(to + overhang) + outward * halfDepth);

        Entity[] Dimensioned(Entity[] lines, Text label)
        {
            var (places, angle) = (sketch.Words.Places(figure.Precision), Text.Readable(along).Angle);
            return [new Dimension(DimensionKind.Linear, [a, b, At(to)], to - from, figure.Pattern, places, lines, label) { Angle = angle }];
        }

        Entity[] OnLeader(Vec knee)
        {
            var (end, labels) = new Shoulder(sketch, At((from + to) / 2), knee).Holding([shown], Layer.Dimension);
            var leader = new Polyline(Layer.Dimension, Contour.Open(At((from + to) / 2), knee, end)) { Leads = true };
            return Dimensioned([.. ends, ownLine, leader], labels[0]);
        }

        Entity[] OnLine(double middle)
        {
            var label = Label(At(middle));
            var under = isLevel ? 0 : length / 2;
            var whole = Polyline.Line(Layer.Dimension, At(Min(from - tail, middle - under)), At(Max(to + tail, middle + under)));
            return Dimensioned([.. ends, .. isLevel ? LineBreaks.Outside(whole, label.Corners(), Dimension.TextGap * k) : [whole]], label);
        }

        // A figure that finds no room near its arrows goes on a leader, and not far along the line.
        var onLeaders = Callouts.Knees(sketch, At((from + to) / 2), outward).Select(OnLeader);
        sketch.Place(TextPositions(from, to, play, firstOutside, k).Select(OnLine).Concat(onLeaders), roams: false, ownLine);
        return line;
    }

    private static IEnumerable<double> TextPositions(double from, double to, double play, double firstOutside, double k)
    {
        var (middle, stride) = ((from + to) / 2, Min(play / 8, 5 * k));
        for (var step = 0; play >= 0 && step * stride <= play && step <= 40; step++)
        {
            yield return middle + stride * step;
            yield return middle - stride * step;
        }
        for (var step = 0; step < 6; step++)
        {
            yield return to + firstOutside + 1.5 * step * k;
            yield return from - firstOutside - 1.5 * step * k;
        }
    }

    private static Entity[] Extension(Vec point, Vec foot, double k)
    {
        var run = foot - point;
        if (run.Length < 1.5 * Dimension.ExtensionOffset * k)
        {
            return [];
        }
        var (start, end) = (point + run.Unit * (Dimension.ExtensionOffset * k), foot + run.Unit * (Dimension.ExtensionOvershoot * k));
        return [Polyline.Line(Layer.Dimension, start, end) with { Yields = true }];
    }
}
