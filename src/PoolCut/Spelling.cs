namespace PoolCut;

/// <summary>Finds what a mistyped name was meant to be.</summary>
internal static class Spelling
{
    /// <summary>The candidate fewest edits away, ignoring case; the first of equals.</summary>
    public static string Nearest(string typed, IEnumerable<string> candidates)
    {
        var start = typed[..Math.Min(typed.Length, 40)].ToLowerInvariant();
        return candidates.MinBy(candidate => Distance(start, candidate.ToLowerInvariant()))!;
    }

    /// <summary>Edit distance in which swapping two neighbours is one edit.</summary>
    public static int Distance(string a, string b)
    {
        var d = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                d[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(d[i - 1, j], d[i, j - 1]) + 1, d[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    d[i, j] = Math.Min(d[i, j], d[i - 2, j - 2] + 1);
            }
        }

        return d[a.Length, b.Length];
    }
}
