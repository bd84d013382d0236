using ChainDraw.App.Input;
using ChainDraw.App.Jobs;
using ChainDraw.App.Problems;
using ChainDraw.Geometry;

namespace ChainDraw.App.Web;

/// <summary>
/// A duty, and the drive that its user holds through every edit. A hold is <c>CHAIN,DRIVER TEETH,DRIVEN TEETH,LINKS</c>,
/// and may stop after the chain or the teeth.
/// </summary>
internal sealed class HeldJob
{
    private static readonly string[] HeldKeys = ["chain", "driver.teeth", "driven.teeth", "links"];

    private readonly Func<Dictionary<Field, Cell>, DriveJob> _withPins;
    private readonly string[] _terms;

    /// <param name="withPins">Reads the duty with some fields laid over it.</param>
    /// <param name="hold">Null when no drive is held.</param>
    public HeldJob(Func<Dictionary<Field, Cell>, DriveJob> withPins, string? hold)
    {
        (_withPins, _terms) = (withPins, Parse(hold));
        Free = withPins([]);
    }

    /// <summary>The duty as it was given.</summary>
    public DriveJob Free { get; }

    public bool IsHeld => _terms.Length > 0;
    public string Hold => string.Join(',', _terms);

    /// <summary>The duty with the held chain and teeth written into it.</summary>
    public DriveJob Pinned() => IsHeld ? _withPins(Pins(Hold)) : Free;

    /// <summary>The fields that a hold sets; none for null.</summary>
    public static Dictionary<Field, Cell> Pins(string? hold) =>
        HeldKeys.Zip(Parse(hold)).ToDictionary(pin => Fields.Find(Fields.Drive, pin.First)!, pin => new Cell(pin.Second));

    public bool Holds(Drive drive) => IsHeld && Terms(drive).Take(_terms.Length).SequenceEqual(_terms, StringComparer.OrdinalIgnoreCase);

    /// <summary>What tells a drive from the others of its ranking. The links count only where nothing else is left open.</summary>
    public static string HoldOf(Drive drive)
    {
        var isAllNamed = drive.Duty is { NamedChain: not null, HasAllTeeth: true };
        return string.Join(',', Terms(drive).Take(isAllNamed ? HeldKeys.Length : HeldKeys.Length - 1));
    }

    private static string[] Parse(string? hold)
    {
        var terms = hold?.Split(',', StringSplitOptions.TrimEntries) ?? [];
        if (terms.Length == 2 || terms.Length > HeldKeys.Length || terms.Contains(""))
        {
            throw new Problem("hold", $"{Problem.Quote(hold!)} names no drive. Give a chain and its teeth, such as 12B-1,19,57.");
        }
        return terms;
    }

    /// <summary>A list of wheels gives its teeth itself.</summary>
    private static string[] Terms(Drive drive) =>
        drive.Duty.IsList
            ? [drive.ChainPart]
            : [drive.ChainPart, Invariant($"{drive.Driver.Teeth}"), Invariant($"{drive.Driven!.Teeth}"), Invariant($"{drive.Links}")];
}
