using System.Text;

namespace ChainDraw.Geometry.Tables;

/// <summary>Matches names as people type them.</summary>
internal static class Names
{
    /// <summary>Letters and digits alone, in lower case, with British spelling.</summary>
    public static string Key(string name)
    {
        var (length, onStack) = (0, name.Length <= 128);
        var key = onStack ? stackalloc char[name.Length] : new char[name.Length];
        foreach (var letter in name)
        {
            if (char.IsLetterOrDigit(letter))
            {
                key[length++] = char.ToLowerInvariant(letter);
            }
        }
        return new string(key[..length]).Replace("center", "centre", StringComparison.Ordinal);
    }

    /// <summary>The runs of letters and of digits, in lower case and without accents. A capital starts a word, as in MotorPower.</summary>
    public static string[] Words(string text)
    {
        var (words, word) = (new List<string>(), new StringBuilder());
        foreach (var letter in Accents.Composed(text) + " ")
        {
            var isPart = char.IsLetterOrDigit(letter) && letter != 'º';
            var followsLowerCase = word.Length > 1 && char.IsLower(word[^1]) && char.IsLower(word[^2]);
            var isNewCapital = char.IsUpper(letter) && followsLowerCase;
            if (word.Length > 0 && (!isPart || isNewCapital || char.IsDigit(letter) != char.IsDigit(word[^1])))
            {
                words.Add(Key(word.ToString()));
                word.Clear();
            }
            if (isPart)
            {
                word.Append(Accents.Bare(letter));
            }
        }
        return [.. words];
    }

    /// <summary>The candidate that the name is probably a slip for; null when none is near enough to be worth suggesting.</summary>
    public static string? Likely(string name, IEnumerable<string> candidates)
    {
        var (nearest, edits) = Nearest(name, candidates);
        var allowed = Key(name).Length switch
        {
            < 3 => 0,
            < 7 => 1,
            < 12 => 2,
            _ => 3,
        };
        return edits <= allowed ? nearest : null;
    }

    /// <summary>The candidate that the fewest edits turn the name into, and how many edits that is.</summary>
    public static (string Name, int Edits) Nearest(string name, IEnumerable<string> candidates)
    {
        var key = Key(name.Length > 80 ? name[..80] : name);
        return candidates.Select(candidate => (candidate, Edits(key, Key(candidate)))).MinBy(match => match.Item2);
    }

    /// <summary>Levenshtein distance, with a swap of neighbours counted as one edit.</summary>
    private static int Edits(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }
                var addedOrDropped = Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                var keptOrChanged = cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                cost[i, j] = Min(addedOrDropped, keptOrChanged);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }
        return cost[a.Length, b.Length];
    }
}
