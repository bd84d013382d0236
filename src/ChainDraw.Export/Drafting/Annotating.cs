using ChainDraw.Export.Drawings;

namespace ChainDraw.Export.Drafting;

/// <summary>An annotation that waits for a place, with its possible ones, best first.</summary>
internal sealed record Waiting(IEnumerable<Entity[]> Options, bool Roams, Entity? OwnLine, bool IsOptional = false)
{
    /// <summary>How many places it may point at. Their options come in turn, so each step from home takes that many more.</summary>
    public int Alternatives { get; init; } = 1;

    /// <summary>Optional ones of the same set show all, or none.</summary>
    public string? Set { get; init; }

    /// <summary>How many lines its leader must cross wherever it goes, so that no better place is sought.</summary>
    public int Crossings { get; init; }
}

/// <summary>Gives each waiting annotation its clearest place, in the order that serves them all best.</summary>
internal static class Annotating
{
    private const int MostTries = 8;
    private const int MostTriesToShorten = 2;

    /// <summary>The cost of moving at which a leader has grown to about 30 mm.</summary>
    private const double FarFromHome = 1;

    private sealed record Placed(Waiting Waiting, Entity[] Entities, double Cost, double Moved)
    {
        public bool IsClear => Cost < Clearance.Forbidden;
    }

    /// <summary>When one finds no clear place, or only a far one, all go again with it first. The best stays in the clearance.</summary>
    public static (List<Entity> Entities, bool IsCrowded) Place(List<Waiting> waiting, Clearance clearance)
    {
        var (order, mark) = (waiting.Where(one => !one.IsOptional).OrderBy(one => one.Roams).ToList(), clearance.Count);
        List<Placed>? best = null;
        List<Placed> last;
        for (var tries = 1; ; tries++)
        {
            clearance.TakeBackTo(mark);
            var placed = last = InTurn(order, clearance, mayGiveUp: tries < MostTries || best is not null);
            var isWhole = placed.TrueForAll(one => one.IsClear || one == placed[0]) || (tries >= MostTries && best is null);
            best = isWhole && !(best?.Sum(one => one.Cost) <= placed.Sum(one => one.Cost)) ? placed : best;
            var worst = isWhole ? Farthest(placed) : placed[^1];
            if (best is not null && (worst is null || tries >= MostTriesToShorten))
            {
                break;
            }

            order = [worst!.Waiting, .. order.Where(one => !ReferenceEquals(one, worst.Waiting))];
        }

        var entities = best.SelectMany(one => one.Entities).ToList();
        if (best != last)
        {
            clearance.TakeBackTo(mark);
            entities.ForEach(clearance.Add);
        }
        return ([.. entities, .. Offered(waiting.Where(one => one.IsOptional), clearance)], best.Exists(one => !one.IsClear));
    }

    private static Placed? Farthest(List<Placed> placed) =>
        placed.Skip(1).Where(one => one.Waiting.Roams && one.Moved > FarFromHome).MaxBy(one => one.Moved);

    private static List<Placed> InTurn(List<Waiting> order, Clearance clearance, bool mayGiveUp)
    {
        var placed = new List<Placed>();
        foreach (var waiting in order)
        {
            placed.Add(Clearest(waiting, clearance));
            if (mayGiveUp && placed is [_, .., { IsClear: false }])
            {
                break;
            }

            Array.ForEach(placed[^1].Entities, clearance.Add);
        }

        return placed;
    }

    private static IEnumerable<Entity> Offered(IEnumerable<Waiting> optional, Clearance clearance)
    {
        var (placed, brokenSets) = (new List<Placed>(), new HashSet<string>());
        foreach (var waiting in optional)
        {
            if (Clearest(waiting, clearance) is { IsClear: true } one)
            {
                placed.Add(one);
                Array.ForEach(one.Entities, clearance.Add);
            }
            else if (waiting.Set is { } set)
            {
                brokenSets.Add(set);
            }
        }

        return placed.Where(one => one.Waiting.Set is not { } set || !brokenSets.Contains(set)).SelectMany(one => one.Entities);
    }

    private static Placed Clearest(Waiting waiting, Clearance clearance)
    {
        // In the end a crossed or broken line beats a text far from home.
        var costOfMoving = (waiting.Roams ? 0.04 : 0.03) / waiting.Alternatives;
        var (best, rank) = (new Placed(waiting, [], double.MaxValue, 0), 0);
        foreach (var option in waiting.Options)
        {
            var moved = costOfMoving * rank++;
            if (moved + waiting.Crossings * Clearance.CrossedLine >= best.Cost)
            {
                break;
            }

            var crossing = clearance.Cost(option, waiting.OwnLine, enough: best.Cost - moved);
            var cost = waiting.IsOptional && crossing > Clearance.OneCrossing ? Clearance.Forbidden : crossing + moved;
            // A cost that was only added up as far as the best one must not pass for a lower one by rounding.
            best = cost < best.Cost - 1e-9 ? new Placed(waiting, option, cost, moved) : best;
        }

        return best;
    }
}
