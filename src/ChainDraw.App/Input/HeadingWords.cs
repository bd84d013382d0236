using ChainDraw.Geometry.Tables;

namespace ChainDraw.App.Input;

/// <summary>A heading in the trade's words, taken apart: its unit, the shaft that it speaks of, and the rest.</summary>
internal sealed class HeadingWords
{
    private static readonly char[] Gaps = [' ', '\u00A0', '_', ',', ';', ':', '(', ')', '[', ']', '\r', '\n'];

    private readonly Vocabulary _vocabulary = Vocabulary.Shared;
    private readonly List<string> _words = [];
    private readonly List<string> _units = [];

    public HeadingWords(string text)
    {
        var (name, bracketed) = Heading.WithoutBrackets(text);
        var hasUnitInBrackets = Heading.MeasureOf(bracketed) is not null;
        _units.AddRange(hasUnitInBrackets ? [bracketed] : []);
        foreach (var token in (hasUnitInBrackets ? name : text).Split(Gaps))
        {
            foreach (var word in IsUnit(token) ? [token] : Names.Words(token))
            {
                (IsUnit(word) ? _units : _words).Add(word);
            }
        }
        EndsInIn = _words is [.., "in"];
        // A bracket that we cannot read may hold a unit that we do not know.
        var isUnknownInBrackets = bracketed.Length > 0 && !hasUnitInBrackets && Names.Words(bracketed).Length == 0 && bracketed != "-";
        _units.AddRange(isUnknownInBrackets ? [bracketed] : []);
    }

    /// <summary>"In" is an inch after a length, and elsewhere a word of no weight.</summary>
    public bool EndsInIn { get; }

    /// <summary>Two different units are given together, which makes them none that a field takes.</summary>
    public string Unit => string.Join('+', _units.DistinctBy(unit => (object?)Heading.MeasureOf(unit)?.Find(unit) ?? unit));

    public bool NamesMotor => _words.Exists(word => _vocabulary.ClassOf(word) == "motor");

    /// <summary>A pinion is the driver, and "Speed in" the driver's, unless another word says otherwise.</summary>
    public string? Side
    {
        get
        {
            var classes = _words.ConvertAll(word => _vocabulary.ClassOf(word) is "motor" ? "driver" : _vocabulary.ClassOf(word));
            var sides = classes.Where(kind => kind is "driver" or "driven" or "idler").Distinct().ToList();
            if (sides.Count > 0)
            {
                return sides.Count == 1 ? sides[0] : null;
            }
            var isSpeedIn = EndsInIn && _units.Count == 0 && _vocabulary.KeyOf(_words) == "speed";
            return isSpeedIn || classes.Contains("pinion") ? "driver" : null;
        }
    }

    /// <summary>Puts the chain's word for a shaft in place of a machine's, and gives it; null where no such shaft is named.</summary>
    public string? RenameMachineShaft()
    {
        var machines = _words.ConvertAll(_vocabulary.MachineOf);
        var (isGearboxOutput, isDrum) = (machines.Contains("gearbox") && machines.Contains("output"), machines.Contains("drum"));
        if (isGearboxOutput == isDrum)
        {
            return null;
        }
        string?[] replaced = isDrum ? ["drum", "pulley"] : ["gearbox", "output"];
        _words.RemoveAll(word => replaced.Contains(_vocabulary.MachineOf(word)));
        _words.Add(isDrum ? "driven" : "driver");
        return _words[^1];
    }

    /// <summary>The key of the field, or its last part where the field is a shaft's.</summary>
    public string? Key()
    {
        var rest = _words.FindAll(word => _vocabulary.ClassOf(word) is null or "vague" or "diameter");
        // CH, PS or W alone is more likely something else than a power.
        var unitSpeaks = _words.Count > 0 || Unit.ToLowerInvariant() is not ("ch" or "ps" or "w");
        if (unitSpeaks && Heading.MeasureOf(Unit)?.Key is "power" or "speed" or "torque" && rest.TrueForAll(IsVague))
        {
            return Heading.MeasureOf(Unit)!.Key;
        }
        // The symbols of ISO and of American books.
        if (_words is ["a" or "c"] && Measure.Length.Find(Unit) is not null)
        {
            return "centre_distance";
        }
        if (_words.Count > 0 && _vocabulary.KeyOf(_words) is { } whole)
        {
            return whole;
        }
        if (rest.Count == 0)
        {
            var namesSprocket = _words.Exists(word => _vocabulary.ClassOf(word) is "sprocket" or "pinion");
            return namesSprocket && Side is not null ? "teeth" : null;
        }
        // The N of "N° de dents" only counts them.
        var key = _vocabulary.KeyOf(rest) ?? _vocabulary.KeyOf(rest.Where(word => word != "n"));
        var takesSide = key is "power" or "ratio" or "torque" || (key is not null && Fields.Find(Fields.Drive, key) is null);
        return takesSide || rest.Count == _words.Count(word => _vocabulary.ClassOf(word) != "idle") ? key : null;
    }

    public string? Hint()
    {
        var hints = _words.Select(_vocabulary.HintOf).OfType<string>().ToList();
        var namesShaftSize = hints.Contains("shaft") && _words.Exists(word => _vocabulary.ClassOf(word) == "diameter");
        return hints.Contains("gearbox") ? "gearbox" : namesShaftSize ? "bore" : hints.Find(hint => hint != "shaft");
    }

    /// <summary>Outside brackets, most single letters are a symbol such as P or n, and "in" is a word.</summary>
    private static bool IsUnit(string word) =>
        (word.Length > 1 || word is "%" or "°" or "\"" or "W" or "m")
        && !word.Equals("in", StringComparison.OrdinalIgnoreCase)
        && Heading.MeasureOf(word) is not null;

    /// <summary>True for a word that leaves it to the unit to say what is meant, as in Load (kW).</summary>
    private bool IsVague(string word) => _vocabulary.ClassOf(word) == "vague";
}
