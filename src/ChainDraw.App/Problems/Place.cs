using ChainDraw.Export;
using ChainDraw.Export.Phrases;

namespace ChainDraw.App.Problems;

/// <summary>Where a drive was typed, which decides what a message calls its fields.</summary>
internal abstract class Place
{
    /// <summary>A drive file, or the API: <c>driver.speed</c>.</summary>
    public static readonly Place Key = new InFile();

    /// <summary>The command line: <c>--driver-speed</c>.</summary>
    public static readonly Place Flag = new OnCommandLine();

    /// <summary>The browser's form: <c>Driver speed</c>.</summary>
    public static readonly Place Form = new Labelled((_, _) => null);

    /// <param name="columnOf">The column that holds a key's field; null where the list has none.</param>
    public static Place Column(Func<string, Language, string?> columnOf) => new Labelled(columnOf);

    /// <summary>A field's label in a language, which a list also takes as a heading.</summary>
    public static string Label(string key, Language language)
    {
        var (owner, leaf) = Split(key);
        var phrases = PhraseBook.Fields(language);
        var label = phrases.GetValueOrDefault("field." + leaf, leaf);
        if (owner.Length == 0)
        {
            return label;
        }
        var (kind, number) = owner.Split('[', ']') is [var wheel, var place, _] ? (wheel, place) : (owner, "");
        var pattern = phrases["of." + kind].Replace("{1}", number, StringComparison.Ordinal);
        var inSentence = pattern.StartsWith('{') || label.Length == 1 ? label : char.ToLowerInvariant(label[0]) + label[1..];
        return pattern.Replace("{0}", inSentence, StringComparison.Ordinal);
    }

    /// <summary>False where people read and type descriptions, as on the form and in a list.</summary>
    public virtual bool ShowsKeys => true;

    /// <summary>This place, but for the fields that flags gave.</summary>
    public Place WithFlags(IEnumerable<string> keys) => new Overridden(this, [.. keys]);

    /// <summary>What stands at the head of a message. Whatever is no field, such as a file, keeps its name.</summary>
    public string NameOf(string key, Language language) => IsField(key) ? Name(key, language) : key;

    /// <summary>A field inside a sentence, perhaps with the value to give it.</summary>
    public abstract string Mention(string key, string? value, Language language);

    protected abstract string Name(string key, Language language);

    private static (string Owner, string Leaf) Split(string key) => key.Split('.') is [var owner, var leaf] ? (owner, leaf) : ("", key);

    private static bool IsField(string key)
    {
        var (owner, leaf) = Split(key);
        var phrases = PhraseBook.Fields(Language.English);
        return phrases.ContainsKey("field." + leaf) && (owner.Length == 0 || phrases.ContainsKey("of." + owner.Split('[')[0]));
    }

    private sealed class InFile : Place
    {
        public override string Mention(string key, string? value, Language language) => Wording.KeyAndValue(key, value);

        protected override string Name(string key, Language language) => key;
    }

    private sealed class OnCommandLine : Place
    {
        public override string Mention(string key, string? value, Language language) => $"{Name(key, language)} {value}".TrimEnd();

        protected override string Name(string key, Language language) =>
            key.Contains('[', StringComparison.Ordinal) ? key : "--" + key.Replace('.', '-').Replace('_', '-');
    }

    private sealed class Labelled(Func<string, Language, string?> columnOf) : Place
    {
        public override bool ShowsKeys => false;

        public override string Mention(string key, string? value, Language language)
        {
            var label = $"\"{Label(key, language)}\"";
            return value is null ? label : $"{label} = {PhraseBook.Fields(language).GetValueOrDefault("choice." + value, value)}";
        }

        protected override string Name(string key, Language language) => columnOf(key, language) ?? Label(key, language);
    }

    private sealed class Overridden(Place basis, HashSet<string> flags) : Place
    {
        public override bool ShowsKeys => PlaceOf("application").ShowsKeys;

        public override string Mention(string key, string? value, Language language) => PlaceOf(key).Mention(key, value, language);

        protected override string Name(string key, Language language) => PlaceOf(key).Name(key, language);

        private Place PlaceOf(string key) => flags.Contains(key) ? Flag : basis;
    }
}
