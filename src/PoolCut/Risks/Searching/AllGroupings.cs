namespace PoolCut.Risks.Searching;

/// <summary>
/// The cheapest of all groupings: a division into pools, each priced by its cheapest division into sub-pools. It
/// assumes nothing of the samples' order. Those of equal risk are only counted, so a few classes may be large.
/// </summary>
internal sealed class AllGroupings
{
    /// <summary>
    /// The most steps times different risks, which takes about a second at worst. It admits 13 samples that all differ.
    /// </summary>
    private const double MostWork = 1e9;

    private const int MostStates = 2_000_000;
    private const int MostKinds = 13;

    private readonly Tariff tariff;
    private readonly CancellationToken cancellation;
    private readonly int[] firstRanks;
    private readonly int[] counts;
    private readonly double[] risks;

    /// <summary>For each different risk, the chance that so many samples of it are all negative.</summary>
    private readonly double[][] clean;

    private readonly Division subPools = new();

    private AllGroupings(SortedRisks samples, Tariff tariff, CancellationToken cancellation)
    {
        this.tariff = tariff;
        this.cancellation = cancellation;
        firstRanks = [.. samples.Steps];
        counts = Counts(samples, firstRanks);
        risks = Array.ConvertAll(firstRanks, rank => samples.Risks[rank]);
        double[] Powers(double risk, int count) =>
            [.. Enumerable.Range(0, Math.Min(count, tariff.Cap) + 1).Select(size => Math.Pow(1 - risk, size))];
        clean = [.. risks.Zip(counts, Powers)];
    }

    /// <summary>Whether there are few enough steps, before any piece is found to be needless.</summary>
    public static bool IsQuick(SortedRisks samples, int cap)
    {
        int[] firstRanks = [.. samples.Steps.Take(MostKinds + 1)];
        var counts = Counts(samples, firstRanks);
        if (counts.Length > MostKinds || counts.Aggregate(1.0, (states, count) => states * (count + 1)) > MostStates)
            return false;
        var inPools = SumOverPools(counts, cap, (_, taken) => (taken + 1.0) * (taken + 2) / 2);
        var ofPools = SumOverPools(counts, cap, (count, taken) => count - taken + 1);
        return counts.Length * (inPools + ofPools) <= MostWork;
    }

    public static List<RiskPool> Find(SortedRisks samples, Tariff tariff, CancellationToken cancellation = default) =>
        new AllGroupings(samples, tariff, cancellation).Find();

    private static int[] Counts(SortedRisks samples, int[] firstRanks) =>
        [.. firstRanks.Zip([.. firstRanks[1..], samples.Count], (first, next) => next - first)];

    /// <summary>Over every pool within the cap, the sum of a product with a factor for each different risk.</summary>
    private static double SumOverPools(int[] counts, int cap, Func<int, int, double> factor)
    {
        double[] bySize = [1];
        foreach (var count in counts)
        {
            var next = new double[Math.Min(cap, bySize.Length - 1 + count) + 1];
            for (var size = 0; size < bySize.Length; size++)
            {
                for (var taken = 0; taken <= count && size + taken <= cap; taken++)
                    next[size + taken] += bySize[size] * factor(count, taken);
            }

            bySize = next;
        }

        return bySize.Sum();
    }

    private List<RiskPool> Find()
    {
        var division = new Division();
        division.Divide(counts, tariff.Cap, PriceOfPool);

        var pools = new List<RiskPool>();
        int[] nextRanks = [.. firstRanks];
        int[] Take(int[] piece) =>
            [.. piece.SelectMany((count, kind) => Enumerable.Range(0, count).Select(_ => nextRanks[kind]++))];
        foreach (var alike in SafestFirst(division.Pieces).GroupBy(piece => string.Join(' ', piece)))
        {
            var (pool, size) = (alike.First(), alike.First().Sum());
            PriceOfPool(pool, size);
            List<int[]> parts = size == 1 ? [pool] : [.. SafestFirst(subPools.Pieces)];
            pools.AddRange(alike.Select(_ => RiskPool.Of(parts.ConvertAll(Take))));
        }

        return pools;
    }

    private IEnumerable<int[]> SafestFirst(List<int[]> pieces) => pieces
        .OrderBy(piece => Array.FindIndex(piece, count => count > 0))
        .ThenBy(piece => Array.FindLastIndex(piece, count => count > 0))
        .ThenByDescending(piece => Totals(piece).Risk);

    private double PriceOfPool(int[] pool, int size)
    {
        cancellation.ThrowIfCancellationRequested();
        var (risk, cleanPool) = Totals(pool);
        if (size == 1)
            return tariff.Alone.At(risk, cleanPool);
        return tariff.FirstRound(size) + subPools.Divide(pool, Math.Min(size - 1, tariff.LargestPart), PriceOfPart);

        double PriceOfPart(int[] part, int partSize)
        {
            var own = Totals(part);
            return tariff.Part(size, partSize).At(own.Risk, own.Clean, cleanPool);
        }
    }

    private (double Risk, double Clean) Totals(int[] piece)
    {
        double risk = 0, chance = 1;
        for (var kind = 0; kind < piece.Length; kind++)
        {
            risk += piece[kind] * risks[kind];
            chance *= clean[kind][piece[kind]];
        }

        return (risk, chance);
    }
}
