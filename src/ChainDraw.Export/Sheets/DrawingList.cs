using ChainDraw.Export.Facts;
using ChainDraw.Export.Phrases;
using ChainDraw.Geometry;
using ChainDraw.Geometry.Parts;

namespace ChainDraw.Export.Sheets;

/// <summary>
/// The titles and numbers of a drive's sheets. Layout and installation are two sheets of one drawing; each part has its own.
/// </summary>
internal sealed class DrawingList(Drive drive, SheetStyle style)
{
    private readonly Wording _words = style.Words;
    private readonly IReadOnlyList<Wheel> _wheels = DriveFacts.WheelsAsGiven(drive);

    public SheetName Layout => new(style.Title, _words["sheet.layout"], Number, 1, 2);
    public SheetName Installation => new(style.Title, _words["sheet.installation"], Number, 2, 2);

    private string Number => field ??= Given(style) ?? Invariant($"{drive.ChainPart}-{string.Join('-', WorkingTeeth)}-{drive.Links}");

    private IEnumerable<int?> WorkingTeeth => _wheels.Where(wheel => wheel.Role != WheelRole.Idler).Take(2).Select(wheel => wheel.Teeth);

    public static SheetName Alone(Sprocket sprocket, SheetStyle style) =>
        new(
            style.Title.Length > 0 ? style.Title : Title(sprocket, style.Words),
            Document(sprocket, style.Words),
            Given(style) ?? sprocket.Part
        );

    public SheetName Of(Wheel wheel)
    {
        var parts = _wheels.Select(other => other.Part).Distinct().ToList();
        var sharing = _wheels.Where(other => other.Part == wheel.Part).Select(other => _words.ShaftName(other.Name)).ToList();
        var users = sharing.Count > 2 ? $"{sharing[0]}, …" : string.Join(", ", sharing);
        var number = Invariant($"{Number}-{parts.IndexOf(wheel.Part) + 1:00}");
        return new SheetName($"{Title(wheel.Body, _words)} ({users})", $"{Document(wheel.Body, _words)}, {style.Title}", number)
        {
            IssuedWith = Number,
        };
    }

    private static string? Given(SheetStyle style) =>
        string.IsNullOrWhiteSpace(style.Options.DrawingNumber) ? null : style.Options.DrawingNumber;

    private static string Title(Sprocket sprocket, Wording words) => $"{new PartWords(sprocket, words).Noun} {sprocket.Part}";

    private static string Document(Sprocket sprocket, Wording words) =>
        words[!sprocket.IsBought ? "sheet.part" : new ShopWork(sprocket, words).HasAny ? "sheet.rework" : "sheet.bought"];
}
