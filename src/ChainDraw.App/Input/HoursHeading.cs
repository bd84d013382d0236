using ChainDraw.Geometry.Tables;

namespace ChainDraw.App.Input;

/// <summary>Knows a column of running hours, whose writer expects it to count in the selection.</summary>
internal static class HoursHeading
{
    private static readonly string[] Hours = ["hours", "hrs", "heures", "horas"];

    /// <summary>These need a word of time beside them: t/h is a flow, and ore is what a conveyor carries.</summary>
    private static readonly string[] Doubtful = ["h", "hr", "ore"];

    private static readonly string[] Times = ["day", "d", "jour", "j", "giorno", "g", "gg", "dia", "funzionamento", "lavoro"];

    public static bool Is(string heading)
    {
        var words = Names.Words(heading);
        return words.Any(Hours.Contains) || (words.Any(Doubtful.Contains) && words.Any(Times.Contains));
    }
}
