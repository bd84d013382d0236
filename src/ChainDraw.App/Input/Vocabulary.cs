using ChainDraw.Export;
using ChainDraw.Export.Phrases;
using ChainDraw.Geometry.Tables;

namespace ChainDraw.App.Input;

/// <summary>
/// The trade's words for fields and choices, in every language at once: those of trade-words.txt, and whatever we print ourselves.
/// It is loaded only when a name is not a field's own.
/// </summary>
internal sealed class Vocabulary
{
    private static readonly Lazy<Vocabulary> Loaded = new(() => new Vocabulary());

    private readonly Dictionary<string, string> _classOfWord = [];
    private readonly Dictionary<string, string> _keyOfPhrase = [];
    private readonly Dictionary<string, string> _hintOfWord = [];
    private readonly Dictionary<string, string> _machineOfWord = [];
    private readonly SortedSet<string> _headingWords = new(StringComparer.Ordinal);
    private readonly HashSet<(string Choice, string Phrase)> _choices = [];

    private Vocabulary()
    {
        // The classes of words come first in the file, since the phrases are reduced by them.
        foreach (var (key, list) in PhraseBook.Open("trade-words"))
        {
            foreach (var phrase in list.Split(", "))
            {
                Learn(key, phrase);
            }
        }
        foreach (var (key, phrase) in Enum.GetValues<Language>().SelectMany(PhraseBook.Fields))
        {
            Learn(key, phrase);
        }
    }

    public static Vocabulary Shared => Loaded.Value;

    public static bool MeansChoice(string text, string choice) => Shared._choices.Contains((choice, Shared.Reduced(Names.Words(text))));

    /// <summary>The kind of word, such as <c>driver</c> for motor, or <c>idle</c> for an article; null for most.</summary>
    public string? ClassOf(string word) => _classOfWord.GetValueOrDefault(word);

    /// <summary>The key, or the key's last part, that these words name in any order.</summary>
    public string? KeyOf(IEnumerable<string> words) => _keyOfPhrase.GetValueOrDefault(Reduced(words)) is { } key and not "own" ? key : null;

    /// <summary>The part of a duty that a word brings to mind.</summary>
    public string? HintOf(string word) => _hintOfWord.GetValueOrDefault(word);

    /// <summary>The machine that a word speaks of, such as <c>drum</c>, or the <c>output</c> of one.</summary>
    public string? MachineOf(string word) => _machineOfWord.GetValueOrDefault(word);

    /// <summary>The words of headings that start with these letters, the shortest first.</summary>
    public string[] WordsStarting(string start) =>
        [.. _headingWords.Where(word => word.StartsWith(start, StringComparison.Ordinal)).OrderBy(word => word.Length)];

    private void Learn(string key, string phrase)
    {
        var (kind, name) = (key[..key.IndexOf('.', StringComparison.Ordinal)], key[(key.IndexOf('.', StringComparison.Ordinal) + 1)..]);
        var words = Names.Words(phrase);
        _headingWords.UnionWith(kind is "word" or "hint" or "machine" or "field" ? words : []);
        _ = kind switch
        {
            "word" => _classOfWord.TryAdd(words[0], name),
            "hint" => _hintOfWord.TryAdd(words[0], name),
            "machine" => _machineOfWord.TryAdd(words[0], name),
            "field" => _keyOfPhrase.TryAdd(Reduced(words), name),
            "choice" => _choices.Add((name, Reduced(words))),
            _ => false,
        };
    }

    private string Reduced(IEnumerable<string> words)
    {
        var telling = words.Where(word => ClassOf(word) != "idle").Select(word => ClassOf(word) == "diameter" ? "ø" : word);
        return string.Join(' ', telling.Order(StringComparer.Ordinal));
    }
}
