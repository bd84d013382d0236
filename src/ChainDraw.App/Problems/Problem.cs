using ChainDraw.Export;
using ChainDraw.Export.Drawings;
using ChainDraw.Export.Phrases;
using ChainDraw.Geometry;
using ChainDraw.Geometry.Parts;

namespace ChainDraw.App.Problems;

/// <summary>
/// Why a piece of work was not done: for each field at fault, a sentence with the value and the remedy.
/// It is put into words only when it is read, so a caller may still choose the language and the place.
/// </summary>
internal sealed class Problem : Exception
{
    public const int Impossible = 1,
        WrongInput = 2;

    private sealed record Fault(string Field, Notice? Reason, string Worded = "", Units Units = Units.Millimetres)
    {
        /// <summary>The unit of any heading that it suggests.</summary>
        public string? HeadingUnit { get; init; }
    }

    private readonly Fault[] _faults;
    private readonly Language? _language;
    private readonly Place? _place;

    /// <summary>A problem that is worded already.</summary>
    public Problem(string field, string detail, int exitCode = WrongInput)
        : this([new Fault(field, null, detail)], exitCode) { }

    private Problem(Fault[] faults, int exitCode, Language? language = null, Place? place = null) =>
        (_faults, ExitCode, _language, _place) = (faults, exitCode, language, place);

    /// <summary>The first field at fault, by its key whatever the place.</summary>
    public string Field => _faults[0].Field;

    public IReadOnlyList<string> Fields => Array.ConvertAll(_faults, fault => fault.Field);
    public int ExitCode { get; }
    public Language Language => _language ?? Language.English;

    /// <summary>The machines that it offers to choose from.</summary>
    public IEnumerable<Application> Applications =>
        _faults.SelectMany(fault => fault.Reason?.Values ?? []).OfType<Application[]>().SelectMany(offered => offered);

    /// <summary>The first field's sentence, without its name.</summary>
    public string Detail => DetailOf(_faults[0]);

    /// <summary>For each of <see cref="Fields"/>, its name and its sentence.</summary>
    public string[] Lines => Array.ConvertAll(Parts, part => $"{part.Name}: {part.Sentence}");

    /// <summary>The two halves of each of <see cref="Lines"/>.</summary>
    public (string Name, string Sentence)[] Parts =>
        Array.ConvertAll(_faults, fault => (Where.NameOf(fault.Field, Language), DetailOf(fault)));

    public override string Message => string.Join(' ', Lines);

    private Place Where => _place ?? Place.Key;

    /// <summary>Wrong input, by the code of its phrase in the wording files.</summary>
    public static Problem Of(string field, string code, params object[] values) => Of(field, new Notice(code, values), WrongInput);

    public static Problem Of(string field, Notice reason, int exitCode) => new([new Fault(field, reason)], exitCode);

    public static Problem Of(DriveException refusal, Units units) => Of(refusal, _ => units);

    /// <param name="refusal">The engineering's.</param>
    /// <param name="unitsOf">The units in which to answer for a field.</param>
    public static Problem Of(DriveException refusal, Func<string, Units> unitsOf)
    {
        var faults = refusal.Others.Prepend(refusal).Select(each => new Fault(each.Field, each.Reason, Units: unitsOf(each.Field)));
        return new Problem([.. faults], refusal.IsInputError ? WrongInput : Impossible);
    }

    /// <summary>Several problems as one message.</summary>
    public static Problem All(IReadOnlyList<Problem> problems) =>
        new([.. problems.SelectMany(problem => problem._faults)], problems.Max(problem => problem.ExitCode));

    /// <summary>Runs engineering work, putting any refusal into words in the user's units.</summary>
    public static T Guard<T>(Units units, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (DriveException refusal)
        {
            throw Of(refusal, units);
        }
    }

    /// <summary>A user's value as it may be shown in a message: on one line, and not too long.</summary>
    public static string Quote(string value) => $"\"{Font.Printable(value.Length > 60 ? value[..60] + "…" : value)}\"";

    /// <summary>French sets a space before it, which must not end a line.</summary>
    public static string Colon(Language language) => language == Language.French ? "\u00A0: " : ": ";

    public Problem In(Language language) => new(_faults, ExitCode, language, _place);

    /// <summary>The same in this language, unless it has its drive's already.</summary>
    public Problem ByDefaultIn(Language? language) => new(_faults, ExitCode, _language ?? language, _place);

    /// <summary>The same, naming its fields as they are named where they were typed.</summary>
    public Problem At(Place place) => new(_faults, ExitCode, _language, place);

    public Problem WithFields(Func<string, string> rename) =>
        new(Array.ConvertAll(_faults, fault => fault with { Field = rename(fault.Field) }), ExitCode, _language, _place);

    /// <summary>The same, with this unit in each heading that it suggests.</summary>
    public Problem WithHeadingUnit(string? unit) =>
        new(Array.ConvertAll(_faults, fault => fault with { HeadingUnit = unit }), ExitCode, _language, _place);

    private string DetailOf(Fault fault)
    {
        if (fault.Reason is not { } reason)
        {
            return fault.Worded;
        }
        string Mention(string key, string? value) =>
            fault.HeadingUnit is { } unit ? Quote($"{Place.Label(key, Language)} ({unit})") : Where.Mention(key, value, Language);

        var words = new Wording(Language, fault.Units) { MentionField = Mention };
        return words.Refusal(SpeedText.In(ApplicationText.In(reason, Language, Where), words));
    }
}
