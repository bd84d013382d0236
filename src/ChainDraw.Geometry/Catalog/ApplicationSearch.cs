using ChainDraw.Geometry.Parts;
using ChainDraw.Geometry.Tables;

namespace ChainDraw.Geometry.Catalog;

/// <summary>Finds a driven machine by the words of its key, its descriptions and its everyday names.</summary>
internal sealed class ApplicationSearch
{
    /// <summary>A shorter word is too often one letter from another: cooler and cooker, fin and fan.</summary>
    private const int ShortestMisspeltWord = 7;
    private const int ShortestMisspeltKey = 4;

    private static readonly string[] Purpose = ["for", "pour", "per", "para"];
    private static readonly string[] Idle = ["a", "an", "the", "of", "or", "and", "de", "d", "du", "ou", "di", "da", "do", "o", "ad", "e"];

    /// <summary>An application in one language: what the machine is, and all its words with those of what it is for.</summary>
    private sealed record Entry(Application Application, string[] Machine, string[] All);

    private readonly IReadOnlyList<Application> _applications;
    private readonly List<Entry> _descriptions = [];
    private readonly List<Entry> _names = [];
    private readonly List<Entry> _kinds = [];

    public ApplicationSearch(IReadOnlyList<Application> applications, Func<Application, ApplicationWords>? wordsOf)
    {
        _applications = applications;
        foreach (var application in applications)
        {
            Entry Whole(string name) => new(application, Stems(name), Stems(name));

            var words = wordsOf?.Invoke(application) ?? ApplicationWords.None;
            _descriptions.AddRange(Described(application, words.Descriptions));
            _names.AddRange(words.Names.Select(Whole));
            _kinds.AddRange(words.Kinds.Select(Whole));
        }
    }

    /// <summary>The one application that the words name.</summary>
    /// <exception cref="DriveException">They name several, or none; it lists those that are likely.</exception>
    public Application Find(string name)
    {
        var matches = Matches(name);
        if (matches.Length > 0)
        {
            return matches is [var one] ? one : throw DriveException.BadInput("several-applications", "application", name, matches);
        }
        var words = Array.ConvertAll(Stems(name), Corrected);
        if ((KeyNear(name) ?? Matches(words)) is [_] misspelt)
        {
            throw DriveException.BadInput("misspelt-application", "application", name, misspelt);
        }
        throw Akin(words) is { Length: > 0 } akin
            ? DriveException.BadInput("akin-applications", "application", name, akin)
            : DriveException.BadInput("unknown-application", "application", name);
    }

    /// <summary>The applications that the words name as they are spelt.</summary>
    public Application[] Matches(string name) => Matches(Stems(name));

    private Application[] Matches(string[] words)
    {
        bool HasAll(Entry entry) => words.Length > 0 && words.All(entry.All.Contains);
        bool IsExact(Entry entry) => entry.All.Length == words.Length && HasAll(entry);

        if (Having(_descriptions, IsExact) is [_] described)
        {
            return described;
        }
        if (Having(_names, IsExact) is { Length: > 0 } named)
        {
            return named;
        }
        // "Oven" is a word of "Belt conveyor for ovens", but does not name that machine.
        var namesMachine = _descriptions.Exists(entry => HasAll(entry) && words.Any(entry.Machine.Contains));
        return namesMachine ? Having(_descriptions, HasAll) : [];
    }

    /// <summary>Those whose name of several words is among the words; failing that, those of the same kind.</summary>
    private Application[] Akin(string[] words)
    {
        bool IsAmong(Entry entry) => entry.All.All(words.Contains);

        var named = Having(_names, entry => entry.All.Length > 1 && IsAmong(entry));
        return named.Length > 0 ? named : Having(_kinds, IsAmong);
    }

    private Application[]? KeyNear(string name)
    {
        if (Names.Key(name) is not { Length: >= ShortestMisspeltKey } typed)
        {
            return null;
        }
        var key = Names.Likely(name, _applications.Select(known => known.Key));
        return key is not null && Names.Key(key).StartsWith(typed[0]) ? [_applications.First(known => known.Key == key)] : null;
    }

    /// <summary>The known word that this one is a slip of one letter for, or else the word itself.</summary>
    private string Corrected(string word)
    {
        var known = _descriptions.Concat(_names).Concat(_kinds).SelectMany(entry => entry.All).Where(each => each[0] == word[0]);
        return word.Length >= ShortestMisspeltWord && known.Any() && Names.Nearest(word, known) is (var near, <= 1) ? near : word;
    }

    private static Application[] Having(List<Entry> entries, Predicate<Entry> holds) =>
        [.. entries.FindAll(holds).Select(entry => entry.Application).Distinct()];

    /// <summary>Without the endings that number and gender change, so that pumps finds pump, and centrifuga finds centrifugo.</summary>
    private static string[] Stems(string text) =>
        [
            .. Names.Words(text)
                .Where(word => !Idle.Contains(word) && !Purpose.Contains(word))
                .Select(word => word.Length > 3 ? word.TrimEnd('s') : word)
                .Select(word => word.Length > 5 ? word.TrimEnd('a', 'e', 'i', 'o') : word)
                .Where(word => word.Length > 0)
                .Distinct(),
        ];

    private static IEnumerable<Entry> Described(Application application, string[] translations)
    {
        static string Machine(string description) => string.Join(' ', Names.Words(description).TakeWhile(word => !Purpose.Contains(word)));

        var key = Stems(application.Key);
        yield return new Entry(application, key, [.. key.Union(Stems(application.Description))]);
        foreach (var description in translations.Prepend(application.Description))
        {
            yield return new Entry(application, Stems(Machine(description)), Stems(description));
        }
    }
}
