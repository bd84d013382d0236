using ChainDraw.Geometry.Catalog;
using ChainDraw.Geometry.Parts;
using ChainDraw.Geometry.Requests;

namespace ChainDraw.Geometry.Sprockets;

/// <summary>Designs a sprocket that is not in stock. One that cannot be made is refused, with the nearest that can.</summary>
internal sealed class MadeToOrder(Chain chain, int teeth, SprocketOrder order, double? torque, ChainCatalog catalog)
{
    /// <summary>In faces: a shorter bushing would let a wide wheel rock.</summary>
    private const double ShortestBushing = 0.25;

    /// <summary>A bolt's head or nut, over its hole.</summary>
    private const double HeadOverHole = 1.7;

    private readonly HubDesign _design = new(chain, teeth, order, order.KeepsFormat1 ? null : torque, catalog);

    public Sprocket Make()
    {
        CheckGivenSizes();
        return TryMake() ?? throw Refusal();
    }

    /// <summary>
    /// The largest bore, to a tenth of a millimetre or a hundredth of an inch, that passes a test which all smaller ones nearly do.
    /// </summary>
    public static double LargestBore(double tooLarge, bool inch, Func<double, bool> fits)
    {
        var step = inch ? 0.01 * Limits.MmPerInch : 0.1;
        var (fitting, failing) = (0, (int)Ceiling(tooLarge / step));
        while (failing - fitting > 1)
        {
            var middle = (fitting + failing) / 2;
            (fitting, failing) = fits(middle * step) ? (middle, failing) : (fitting, middle);
        }
        return fitting * step;
    }

    private Sprocket? TryMake()
    {
        IEnumerable<Sprocket> designs =
            order.RunsOnBearings ? IdlerDesign.Bearings(chain, order, catalog).Select(_design.OnBearings)
            : _design.Type == HubType.D ? Bushings().Select(_design.Tapered)
            : [_design.Straight()];
        var sound = designs.Where(IsStrongEnough).Select(Finished).Where(sprocket => SprocketCheck.Of(sprocket) is null);
        return _design.Type == HubType.D && !order.RunsOnBearings ? BestBushed([.. sound]) : sound.FirstOrDefault();
    }

    private Sprocket Finished(Sprocket sprocket)
    {
        var staysSolid = order.Request.Solid || order.KeepsFormat1 || order.Request.BoltCircleMm is not null;
        var body = staysSolid ? sprocket : WebDesign.Lightened(sprocket, _design.Shaft, order.Sizes);
        return new Finishing(order, torque, catalog).Apply(body);
    }

    /// <summary>The walls that we ask of our own designs, beyond what any part needs.</summary>
    private bool IsStrongEnough(Sprocket sprocket)
    {
        var (hub, bore) = (sprocket.Hub, sprocket.Bore);
        if (sprocket.Seat is not null)
        {
            return IdlerDesign.HasWall(sprocket);
        }
        if (hub.Bushing is { } bushing)
        {
            var isOurs = !order.KeepsFormat1 && order.Request.HubDiameterMm is null;
            var around = Min(hub.Diameter ?? double.MaxValue, sprocket.FloorDiameter);
            return hub.Length >= bushing.Length && (!isOurs || around >= bushing.LeastHub);
        }
        if (hub.Diameter is not { } diameter)
        {
            var overBoltHeads = order.Request.BoltCircleMm + HeadOverHole * order.Request.HoleDiameterMm;
            var clearsChain = overBoltHeads is null || overBoltHeads <= _design.HubLimit;
            var leastWall = bore.Keyway is null ? Min(chain.Pitch / 2, bore.Diameter / 6) : bore.LeastWall;
            return clearsChain && bore.Wall(sprocket.FloorDiameter) >= leastWall;
        }
        return bore.FitsHub(diameter) && (hub.Groove is null || (bore.FitsNeck(hub.Groove.Diameter) && sprocket.FreeHubLength > 0));
    }

    private IEnumerable<TaperBushing> Bushings()
    {
        var shaft = _design.Shaft;
        bool Holds(TaperBushing bushing)
        {
            var isInRange = shaft <= bushing.LargestBore && shaft >= bushing.SmallestBore;
            return order.Bore is not { } bore || bushing.Bored(bore) is not null || (order.PinnedFormat is not null && isInRange);
        }

        return (order.Bushing is { } named ? [named] : catalog.Bushings).Where(Holds);
    }

    /// <summary>
    /// The smallest bushing that carries the torque, suits the face and needs no relief groove; or as near to that as there is.
    /// </summary>
    private Sprocket? BestBushed(List<Sprocket> sound)
    {
        var shaft = _design.Shaft;
        if (order.KeepsFormat1)
        {
            var room = order.Request.HubDiameterMm ?? _design.HubLimit;
            var released = sound.FindAll(sprocket => Format1Hubs.LeastHubOverBushing * sprocket.Hub.Bushing!.LargeEnd <= room);
            return released.Find(sprocket => shaft <= sprocket.Hub.Bushing!.LargestBore)
                ?? released.MaxBy(sprocket => sprocket.Hub.Bushing!.LargestBore)
                ?? sound.FirstOrDefault();
        }
        return sound
            .OrderBy(sprocket => !sprocket.Hub.Bushing!.Carries(torque))
            .ThenBy(sprocket => !KeyCheck.Holds(sprocket.Bore, sprocket.KeyedLength, torque))
            .ThenBy(sprocket => sprocket.Hub.Groove is not null)
            .ThenBy(sprocket => sprocket.Bore.IsPilot ? Max(0, shaft - sprocket.Hub.Bushing!.LargestBore) : 0)
            .ThenBy(sprocket => sprocket.Bore.Keyway is { IsShallow: true })
            .ThenBy(sprocket => sprocket.KeyedLength < ShortestBushing * sprocket.Face.Width)
            .FirstOrDefault();
    }

    private void CheckGivenSizes()
    {
        var (diameter, length) = (order.Request.HubDiameterMm, order.Request.LengthThroughBoreMm);
        var (type, face) = (_design.Type, _design.FaceWidth);
        if (order.Bushing is not null && type != HubType.D)
        {
            throw DriveException.BadInput("bushing-needs-d", order.Field + ".hub", type.ToString());
        }
        var isLongerThanFace = length is { } given && Abs(given - face) > 0.05;
        if (type == HubType.A && !order.RunsOnBearings && (diameter is not null || isLongerThanFace))
        {
            var field = order.Field + (diameter is null ? ".length_through_bore" : ".hub_diameter");
            throw DriveException.BadInput("plate-has-no-hub", field, diameter ?? length ?? 0);
        }
        var largest = chain.AllowsReliefGroove ? chain.ToothForm(teeth).RootDiameter : _design.HubLimit;
        if (diameter > largest)
        {
            var limit = Floor(largest * 10) / 10;
            throw DriveException.Impossible("hub-too-large", order.Field + ".hub_diameter", diameter, _design.Part, limit);
        }
        var mayBeFlush = type is HubType.A or HubType.D || order.RunsOnBearings;
        var shortest = Max(mayBeFlush ? face - 0.05 : face + 0.1, order.Bushing?.Length ?? 0);
        if (length < shortest)
        {
            throw DriveException.Impossible("hub-too-short", order.Field + ".length_through_bore", length, _design.Part, shortest);
        }
    }

    private MadeToOrder For(SprocketOrder other, int? otherTeeth = null) => new(chain, otherTeeth ?? teeth, other, torque, catalog);

    private DriveException Refusal()
    {
        var (field, part, request) = (order.Field, _design.Part, order.Request);
        var ourOwn = order with { Request = request with { HubDiameterMm = null, LengthThroughBoreMm = null } };
        if (order.GivesHubSizes && For(ourOwn).TryMake() is { Hub: var hub })
        {
            var key = request.HubDiameterMm is null ? ".length_through_bore" : ".hub_diameter";
            var given = request.HubDiameterMm ?? request.LengthThroughBoreMm;
            return DriveException.Impossible("hub-unfit", field + key, given!, part, hub.Diameter ?? 0, hub.Length);
        }
        var withoutBolts = order with { Request = request with { BoltCircleMm = null, Hub = HubType.A } };
        if (request is { BoltCircleMm: { } circle, HoleDiameterMm: { } hole } && For(withoutBolts).TryMake() is { } plate)
        {
            var least = Max(plate.Bore.WidestDiameter + SetScrew.Land * hole, 4 * hole / 3 / Sin(PI / request.Holes!.Value));
            var most = Min(plate.RimLimit - hole, _design.HubLimit - HeadOverHole * hole);
            var remedy = least <= most ? new Notice("bolt-circle", Ceiling(10 * least) / 10, Floor(10 * most) / 10) : MoreTeeth();
            var ofCircle = DriveException.Impossible("bolts-unfit", field + ".bolt_circle", circle, part, remedy);
            return CrowdingBore() is { } ofBore ? DriveException.All([ofCircle, ofBore]) : ofCircle;
        }
        if (order.RunsOnBearings)
        {
            var key = order.Bearing is null ? ".teeth" : ".bearing";
            var bearing = order.Bearing ?? catalog.Bearings[0];
            return DriveException.Impossible("no-bearing", field + key, part, bearing.Part, MoreTeeth());
        }
        return _design.Type == HubType.D ? BushingRefusal() : BoreRefusal();
    }

    /// <summary>The circle is the machine's, so the bore may be the one to change. Null where no smaller bore would help.</summary>
    private DriveException? CrowdingBore()
    {
        if (order.Bore is not { Diameter: var bore })
        {
            return null;
        }
        var largest = LargestBore(bore, order.Request.InchBore, size => For(order.WithBore(size, catalog)).TryMake() is not null);
        var (given, nearest) = (order.BoreText(bore, Round), order.BoreText(largest, Round));
        return largest > 0 ? DriveException.Impossible("bore-crowds-bolts", order.Field + ".bore", given, nearest) : null;
    }

    private DriveException BoreRefusal()
    {
        var shaft = order.Bore?.Diameter ?? order.Request.PilotBoreMm ?? _design.Shaft;
        var largest = LargestBore(shaft, order.Request.InchBore, bore => For(order.WithBore(bore, catalog)).TryMake() is not null);
        var (given, nearest) = (order.BoreText(shaft, Round), order.BoreText(largest, Round));
        return DriveException.Impossible("bore-too-large", order.Field + ".bore", given, _design.Part, nearest, MoreTeeth());
    }

    private DriveException BushingRefusal()
    {
        var fitting = catalog.Bushings.Where(bushing => For(order with { Bushing = bushing, Bore = null }).TryMake() is not null).ToList();
        if (fitting.Count == 0)
        {
            return DriveException.Impossible("no-bushing", order.Field + ".hub", _design.Part, MoreTeeth());
        }
        if (order.Bushing is { } named && !fitting.Contains(named))
        {
            var largest = fitting[^1].Part;
            return DriveException.Impossible("bushing-too-large", order.Field + ".bushing", named.Part, _design.Part, largest, MoreTeeth());
        }
        var bore = order.Bore!;
        var nearest = (order.Bushing is { } given ? [given] : fitting).SelectMany(bushing => bushing.NearestBores(bore)).Order().ToList();
        var sold = nearest.Where(size => size < bore.Diameter).TakeLast(1).Concat(nearest.Where(size => size > bore.Diameter).Take(1));
        var choices = string.Join(" or ", sold.Select(size => order.BoreText(size, Round)));
        var asked = order.BoreText(bore.Diameter, Round);
        return DriveException.Impossible("bushing-bore", order.Field + ".bore", asked, _design.Part, choices, MoreTeeth());
    }

    /// <summary>The fewest teeth with which the rest of the order could stand.</summary>
    private Notice MoreTeeth()
    {
        // Teeth mend nothing that the largest sprocket cannot have, and trying every count takes a while.
        if (For(order, Limits.MostTeeth).TryMake() is null)
        {
            return new Notice("no-more-teeth");
        }
        var fewest = Enumerable.Range(teeth + 1, Limits.MostTeeth - teeth).First(count => For(order, count).TryMake() is not null);
        return new Notice("more-teeth", fewest);
    }
}
