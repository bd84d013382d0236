namespace ChainDraw.Geometry.Drives;

internal static class TeethSpan
{
    /// <summary>The least and the greatest count, plain rollers aside. A search asks thousands of times, so it is a plain loop.</summary>
    public static (int Fewest, int Most) Span(this int?[] teeth)
    {
        var (fewest, most) = (int.MaxValue, 0);
        foreach (var count in teeth)
        {
            (fewest, most) = (Min(fewest, count ?? fewest), Max(most, count ?? most));
        }

        return (fewest, most);
    }
}
