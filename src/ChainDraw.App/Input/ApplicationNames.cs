using ChainDraw.Export;
using ChainDraw.Export.Phrases;
using ChainDraw.Geometry.Catalog;
using ChainDraw.Geometry.Parts;
using ChainDraw.Geometry.Tables;

namespace ChainDraw.App.Input;

/// <summary>What users call the applications: our translations, and the trade's words of applications-words.txt.</summary>
internal static class ApplicationNames
{
    private const string Kind = "kind.";

    private static readonly Lazy<ApplicationSearch> BuiltIn = new(() => new ApplicationSearch(ChainCatalog.BuiltIn.Applications, Of));

    public static ApplicationWords Of(Application application)
    {
        var book = PhraseBook.Open("applications-words");
        var kinds = book.Where(line => $"{Kind}{application.Key}-".StartsWith(line.Key + "-", StringComparison.Ordinal));
        var names = book.GetValueOrDefault("name." + application.Key)?.Split(", ") ?? [];
        return new ApplicationWords([.. Descriptions(application).Skip(1)], names, [.. kinds.SelectMany(line => line.Value.Split(", "))]);
    }

    /// <summary>True for the key or a whole description, which leave nothing to be understood.</summary>
    public static bool IsExact(string typed, Application application) =>
        Names.Key(typed) == Names.Key(application.Key)
        || Descriptions(application).Any(description => Names.Words(description).SequenceEqual(Names.Words(typed)));

    /// <summary>How many of the built-in applications the words name.</summary>
    public static int CountNamedBy(string typed) => BuiltIn.Value.Matches(typed).Length;

    /// <summary>In every language, English first.</summary>
    private static IEnumerable<string> Descriptions(Application application) =>
        Enum.GetValues<Language>().Select(language => new Wording(language, Units.Millimetres).Application(application));
}
