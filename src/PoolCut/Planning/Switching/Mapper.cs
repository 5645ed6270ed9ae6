using PoolCut.Numerics;

namespace PoolCut.Planning.Switching;

/// <summary>Finds what is best at every prevalence: first within each procedure, then among them.</summary>
internal static class Mapper
{
    /// <summary>Nothing is searched below this; the first segment is taken down to 0.</summary>
    private const double Lowest = 1e-12;

    /// <summary>Evenly spaced in log odds, and closer where pooling is a live question.</summary>
    private static readonly double[] Grid =
    [
        .. Steps(Math.Log(Lowest), -10, 18), .. Steps(-10, -5, 25), .. Steps(-5, 1, 60), .. Steps(1, 5, 12), .. Steps(5, 15, 5),
    ];

    /// <param name="individual">Testing one by one. It wins ties, and then the earlier search does.</param>
    /// <param name="searches">One for each procedure.</param>
    /// <param name="progress">Told the finished share.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static List<Reign> Map(
        Contender individual, List<DesignSearch> searches, IProgress<double>? progress, CancellationToken cancellation)
    {
        List<List<Reign>> families = [[new(0, 1, individual)]];
        foreach (var search in searches)
        {
            var seeds = Grid.Concat(search.Margins().SelectMany(Edges));
            families.Add(SwitchTracer.Trace(search.Best, seeds, share => progress?.Report((families.Count - 1 + share) / searches.Count)));
        }

        var rivals = families.SelectMany(family => family).ToList();
        List<double> points = [.. Grid, .. rivals.Where(reign => reign.From > 0).SelectMany(reign => SwitchTracer.Around(reign.From))];
        while (true)
        {
            var reigns = SwitchTracer.Trace(Best, points);
            var upsets = reigns.SelectMany(reign => rivals.SelectMany(rival => Upsets(reign, rival))).Except(points).ToList();
            if (upsets.Count == 0)
                return reigns;
            points.AddRange(upsets);
        }

        Contender Best(double p)
        {
            cancellation.ThrowIfCancellationRequested();
            var best = Contender.Nothing;
            foreach (var family in families)
            {
                var holder = family.FindLast(reign => reign.From <= p).Holder;
                best = holder.Beats(best, p) ? holder : best;
            }

            return best;
        }
    }

    private static IEnumerable<double> Steps(double from, double to, int count) =>
        Enumerable.Range(0, count).Select(i => 1 / (1 + Math.Exp(-from - (to - from) * i / count)));

    /// <summary>Both sides of each point where a design starts or stops meeting a limit. It may win for a moment there.</summary>
    private static IEnumerable<double> Edges(Func<double, double> margin)
    {
        var meets = Array.ConvertAll(Grid, p => margin(p) >= 0);
        return Enumerable.Range(1, Grid.Length - 1)
            .Where(i => meets[i] != meets[i - 1])
            .SelectMany(i => SwitchTracer.Around(Floating.Root(margin, Grid[i - 1], Grid[i])));
    }

    /// <summary>
    /// Points where a rival dips below the holder and comes back between two seeds, which no crossing of winners reveals.
    /// Each local minimum of their difference is followed down by golden-section search.
    /// </summary>
    private static IEnumerable<double> Upsets(Reign reign, Reign rival)
    {
        double from = Math.Max(Math.Max(reign.From, rival.From), Grid[0]), to = Math.Min(Math.Min(reign.To, rival.To), Grid[^1]);
        if (from >= to || rival.Holder == reign.Holder || rival.Holder == Contender.Nothing)
            yield break;
        double[] points = [from, .. Grid.Where(p => p > from && p < to), to];
        var leads = Array.ConvertAll(points, Lead);
        for (var i = 0; i < points.Length; i++)
        {
            int before = Math.Max(i - 1, 0), after = Math.Min(i + 1, points.Length - 1);
            if (leads[i] > leads[before] || leads[i] > leads[after] || leads[i] > 0.05)
                continue;
            var p = Floating.Minimum(Lead, points[before], points[after], steps: 28);
            if (Lead(p) < -10 * Contender.Tie)
                yield return p;
        }

        double Lead(double p) => rival.Holder.At(p) / reign.Holder.At(p) - 1;
    }
}
