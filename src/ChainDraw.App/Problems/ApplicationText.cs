using ChainDraw.Export;
using ChainDraw.Export.Phrases;
using ChainDraw.Geometry;
using ChainDraw.Geometry.Parts;

namespace ChainDraw.App.Problems;

/// <summary>Shows an application with its kind of load. Its listed factor is silent chain's, and would mislead for roller chain.</summary>
internal static class ApplicationText
{
    public static string LoadOf(Application application, Language language) =>
        application.Factor is null
            ? PhraseBook.Input(language)["word.ask-maker"]
            : new Wording(language, Units.Millimetres)[$"load.{ServiceFactor.LoadOf(application.Factor)}"];

    public static string Of(Application application, Language language, Place place)
    {
        var (description, load) = (new Wording(language, Units.Millimetres).Application(application), LoadOf(application, language));
        return place.ShowsKeys ? $"{application.Key} ({description}{Problem.Colon(language)}{load})" : $"\"{description}\" ({load})";
    }

    /// <summary>The notice, with any list of applications among its values put into words.</summary>
    public static Notice In(Notice notice, Language language, Place place)
    {
        var separator = language == Language.French ? "\u00A0; " : "; ";
        object Worded(object value) =>
            value is Application[] listed ? string.Join(separator, listed.Select(each => Of(each, language, place))) : value;

        return notice.Values.OfType<Application[]>().Any() ? new Notice(notice.Code, Array.ConvertAll(notice.Values, Worded)) : notice;
    }
}
