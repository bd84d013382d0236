using ChainDraw.Geometry.Parts;

namespace ChainDraw.Geometry.Sprockets;

/// <summary>What one wheel's sizes rest on that no source gives.</summary>
internal static class SprocketAssumptions
{
    public static IEnumerable<Notice> Of(Sprocket sprocket)
    {
        var ofTeeth = sprocket.IsPlain ? [] : sprocket.Chain.ToothAssumptions(sprocket);
        return [.. ofTeeth, .. OfHub(sprocket), .. OfMounting(sprocket), new Notice("tolerances")];
    }

    private static IEnumerable<Notice> OfHub(Sprocket sprocket)
    {
        if (sprocket.IsTradeSize)
        {
            yield return Notice.ToConfirm("trade-hub", sprocket.BasePart);
        }
        else if (sprocket.Stock is null)
        {
            yield return new Notice("hub-rules");
        }
        else if (sprocket.Web is not null || sprocket.Hub.Groove is not null)
        {
            yield return new Notice("stock-shape", sprocket.BasePart);
        }
        if (sprocket is { Stock: not null, Hub: { Bushing: null, Diameter: { } hub } } && sprocket.Bore.LeavesThinWall(hub))
        {
            yield return Notice.ToConfirm("thin-wall", sprocket.BasePart, sprocket.Bore.Wall(hub));
        }
        if (!sprocket.Material.IsKnown)
        {
            yield return Notice.ToConfirm("material", sprocket.Material.Grade);
        }
    }

    private static IEnumerable<Notice> OfMounting(Sprocket sprocket)
    {
        if (sprocket.Hub.Bushing is { } bushing)
        {
            yield return new Notice("taper");
            var bore = sprocket.Bore;
            if (!bore.IsPilot && (!bushing.Lists(bore) || bore is { IsInch: true, Keyway.IsShallow: true }))
            {
                yield return Notice.ToConfirm("bushing-bore", bushing.Part, Bore.Typed(bore.Diameter, bore.IsInch, Round));
            }
        }
        if (sprocket.Seat is { } seat)
        {
            yield return Notice.ToConfirm("bearing", seat.Bearing.Part);
        }
        if (sprocket.Holes is { AreForBolts: true })
        {
            yield return Notice.ToConfirm("bolts", sprocket.Part);
        }
    }
}
