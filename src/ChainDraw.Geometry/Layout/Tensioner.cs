using ChainDraw.Geometry.Parts;
using ChainDraw.Geometry.Plane;
using ChainDraw.Geometry.Requests;

namespace ChainDraw.Geometry.Layout;

/// <summary>Places a sliding idler on the slack strand of a two-sprocket drive, as near that strand as it can be (house rules).</summary>
internal sealed class Tensioner(Loop pair, Chain chain, DriveRequest request)
{
    public const string Name = "tensioner";

    /// <summary>Two pitches of wrap keep three rollers, or three links, in mesh.</summary>
    public const double FewestTeethEngaged = 2;

    private const int IdlerTeeth = 17;
    private const int MostAddedLinks = 4;
    private const double LeastSurplusPitches = 0.1;
    private const double LeastUsefulPitches = 1;

    /// <summary>The free chain between the idler and a sprocket, in pitches.</summary>
    private const double LeastFreePitches = 3;

    /// <summary>An idler inside the loop takes wrap from the sprockets and needs a larger guard, so its offset counts for more.</summary>
    private const double InsideHandicap = 1.5;

    private sealed record Place(int Side, double Share, int Links, double Offset, Loop Loop);

    private readonly IdlerWish _wish = request.Idler;
    private readonly PathSegment _strand = pair.Spans[0];

    private Pulley Driver => pair.Pulleys[0];
    private Pulley Driven => pair.Pulleys[1];

    public Arrangement Arrange()
    {
        var fewest = Slack.EvenLinksFor(pair.Pitches + LeastSurplusPitches);
        var shortest = request.Links ?? fewest;
        Arrangement.CheckLength(shortest);
        if (shortest < pair.Pitches + Slack.Shortfall)
        {
            throw DriveException.Impossible("too-few-links", "links", shortest, fewest);
        }

        var longest = request.Links ?? Min(shortest + MostAddedLinks, Limits.MostLinks);
        var places = new List<Place>();
        for (var links = shortest; links <= longest; links += 2)
        {
            places.AddRange(
                from side in Sides()
                from share in Shares(side)
                let place = PlaceFor(
                    side,
                    share,
                    links
                )
                where place is not null
                select place
            );
        }
        // A file of format 1 keeps the first release's order of preference, and so its tensioner's place.
        var inOrder = KeepsFormat1 ? places : [.. places.OrderBy(place => !IsWellWrapped(place.Loop)).ThenBy(Cost)];
        var best = default(Arrangement);
        foreach (var solved in inOrder.Select(Solved).OfType<Arrangement>())
        {
            best = best is null || Merit(solved) > Merit(best) ? solved : best;
            // The places that keep their wrap come first, so no later one is better.
            if (HasRoom(solved) && (!KeepsFormat1 || IsWellWrapped(solved.Straight)))
            {
                break;
            }
        }
        return best ?? throw DriveException.Impossible("no-room-for-tensioner", "tensioner", _strand.Length);
    }

    private bool KeepsFormat1 => request is { FileFormat: 1, Links: not null };

    private static bool HasRoom(Arrangement solved) => solved.Slide!.PitchesTakenUp >= Slide.LeastPitches - 1e-6;

    /// <summary>A chain that may jump its teeth is worse than one that must be replaced early.</summary>
    private int Merit(Arrangement solved) =>
        (HasRoom(solved), IsWellWrapped(solved.Straight)) switch
        {
            (true, true) => 3,
            _ when KeepsFormat1 => 0,
            (false, true) when solved.Slide!.PitchesTakenUp >= LeastUsefulPitches => 2,
            (true, false) => 1,
            _ => 0,
        };

    private static double Cost(Place place) => place.Offset * (place.Side == Pulley.Inside ? InsideHandicap : 1);

    private bool IsWellWrapped(Loop loop)
    {
        var isEngaged = loop.Pulleys[1].IsPlain || loop.TeethEngaged(1) >= (KeepsFormat1 ? 3 : FewestTeethEngaged);
        return isEngaged && !LayoutAdvice.LowWrap(Min(loop.Wraps[0], loop.Wraps[2]));
    }

    private int[] Sides()
    {
        var outside = _wish.Outside;
        if (_wish.RollerDiameterMm is not null)
        {
            outside = true;
        }
        else if (_wish.Wheel.Teeth is not null && !chain.IsTwoSided)
        {
            // The chain's back has no teeth.
            outside = false;
        }
        return outside switch
        {
            true => [Pulley.Outside],
            false => [Pulley.Inside],
            null => [Pulley.Outside, Pulley.Inside],
        };
    }

    /// <summary>Near a sprocket the idler gains wrap for little offset; a short strand has room only in its middle.</summary>
    private double[] Shares(int side)
    {
        if (_wish.Position is { } position)
        {
            return [position];
        }
        var idler = Idler(side);
        double Clear(Pulley sprocket)
        {
            var free = LeastFreePitches * chain.Pitch;
            var apart = sprocket.Envelope + idler.Envelope + free;
            var across = side == Pulley.Outside ? 0 : Abs(sprocket.Radius - idler.Radius);
            return Clamp(Ceiling(100 * Sqrt(apart * apart - across * across) / _strand.Length) / 100, Limits.Share.Least, 0.5);
        }

        var nearSmall = Driver.Radius <= Driven.Radius ? 0.35 : 0.65;
        double[] shares = KeepsFormat1 ? [nearSmall, 0.5] : [Clear(Driver), Round(1 - Clear(Driven), 2), nearSmall, 0.5];
        return [.. shares.Distinct()];
    }

    private Pulley Idler(int side)
    {
        if (side == Pulley.Inside || (chain.IsTwoSided && _wish.RollerDiameterMm is null))
        {
            return Pulley.Toothed(Name, default, chain, _wish.Wheel.Teeth ?? Max(IdlerTeeth, chain.AdvisedTeeth), side);
        }
        var sizes = new RoundSizes(request.InchParts && !KeepsFormat1);
        var likeSmallSprocket = sizes.Up(2 * Min(Driver.Radius, Driven.Radius), steps: sizes.Inch ? 2 : 5);
        return Pulley.Plain(Name, default, chain, _wish.RollerDiameterMm ?? likeSmallSprocket);
    }

    private Vec Push(int side) => pair.Outward(0) * side;

    /// <summary>Where the idler takes up these links, found without asking whether the loop is sound there.</summary>
    private Place? PlaceFor(int side, double share, int links)
    {
        var idler = Idler(side);
        var touching = _strand.At(_strand.Length * share) - Push(side) * idler.Radius;
        Loop? At(double offset) =>
            Loop.Trace([Driver, idler with { Centre = touching + Push(side) * offset }, Driven], pair.Direction, chain.Pitch);

        // The offset at which two straight legs would take the surplus is a little too much on real wheels.
        var surplus = (links - pair.Pitches) * chain.Pitch;
        var (near, far) = (1e-3, Sqrt(surplus * _strand.Length * 2 * share * (1 - share)) + surplus);
        if (At(near) is not { } start || At(far) is not { } end || start.Pitches > links || end.Pitches < links)
        {
            return null;
        }
        var offset = Solve.Root(at => At(at) is { } loop ? loop.Pitches - links : 0, near, far);
        return At(offset) is { } found && Abs(found.Pitches - links) < 1e-6 ? new Place(side, share, links, offset, found) : null;
    }

    private Arrangement? Solved(Place place) =>
        new SlideSolver(place.Loop.Pulleys, pair.Direction, wheel: 1, Push(place.Side), chain).AsPlaced(place.Links) is { } solved
            ? solved with { TensionerShare = place.Share }
            : null;
}
