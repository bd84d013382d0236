namespace ChainDraw.Geometry.Catalog;

/// <summary>What else an application is called, in any language.</summary>
/// <param name="Descriptions">Some of their words are enough.</param>
/// <param name="Names">Everyday names, which count only when whole: "fin" is no "vis sans fin".</param>
/// <param name="Kinds">Nouns that it shares with its like, such as pump.</param>
internal sealed record ApplicationWords(string[] Descriptions, string[] Names, string[] Kinds)
{
    public static ApplicationWords None { get; } = new([], [], []);
}
