using System.Collections.Concurrent;
using System.Text;
using ChainDraw.Export.Files;

namespace ChainDraw.Export.Phrases;

/// <summary>The wording files: one <c>key = phrase</c> to a line, each read when it is first needed.</summary>
internal static class PhraseBook
{
    private static readonly ConcurrentDictionary<string, Dictionary<string, string>> Books = new();

    /// <summary>Why the engineering refuses a request.</summary>
    public static Dictionary<string, string> Refusals(Language language) => Open("refusals-" + Code(language));

    /// <summary>What is wrong with a value, a file or a list.</summary>
    public static Dictionary<string, string> Input(Language language) => Open("input-" + Code(language));

    public static string Code(Language language) =>
        language switch
        {
            Language.French => "fr",
            Language.Italian => "it",
            Language.Portuguese => "pt",
            _ => "en",
        };

    /// <summary>The labels of the fields and their choices.</summary>
    public static Dictionary<string, string> Fields(Language language) => Open("fields-" + Code(language));

    public static Dictionary<string, string> Open(string name) => Books.GetOrAdd(name, Read);

    private static Dictionary<string, string> Read(string name)
    {
        var bytes = Embedded.Bytes(name + ".txt").AsSpan();
        var phrases = new Dictionary<string, string>(bytes.Count((byte)'\n'));
        foreach (var range in bytes.Split((byte)'\n'))
        {
            var line = bytes[range];
            if (line.IndexOf(" = "u8) is > 0 and var split && line[0] != '#')
            {
                phrases.Add(Encoding.UTF8.GetString(line[..split]), Encoding.UTF8.GetString(line[(split + 3)..]).TrimEnd());
            }
        }
        return phrases;
    }
}
