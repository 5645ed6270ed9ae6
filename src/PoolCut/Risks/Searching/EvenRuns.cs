using PoolCut.Planning.Advising;
using PoolCut.Procedures;

namespace PoolCut.Risks.Searching;

/// <summary>
/// A start for the local search: the cheapest sorted runs, each split evenly. Large sizes are tried only in steps.
/// </summary>
internal static class EvenRuns
{
    /// <summary>From this size on, each that is tried is larger than the last by one part in so many.</summary>
    private const int Fineness = 8;

    private const int MostParts = 64;

    public static List<RiskPool> Find(SortedRisks samples, Tariff tariff, CancellationToken cancellation)
    {
        var count = samples.Count;
        var least = new double[count + 1];
        var last = new (int Size, int Parts)[count + 1];
        var sizes = Ladder(tariff.Cap);
        var partCounts = Ladder(MostParts);
        for (var end = 1; end <= count; end++)
        {
            cancellation.ThrowIfCancellationRequested();
            least[end] = least[end - 1] + tariff.Alone.At(samples.Risks[end - 1], clean: 0);
            last[end] = (1, 1);
            foreach (var size in sizes.Where(size => size < end).Append(end).Where(size => size <= tariff.Cap))
            {
                foreach (var parts in partCounts.TakeWhile(parts => 2 * parts <= size + 1).Append(size))
                {
                    var cost = size == 1 ? least[end] : least[end - size] + Cost(samples, tariff, end, size, parts);
                    if (cost < least[end])
                        (least[end], last[end]) = (cost, (size, parts));
                }
            }
        }

        var trees = new List<PoolTree>();
        for (var end = count; end > 0; end -= last[end].Size)
            trees.Add(Tree(last[end].Size, last[end].Parts));
        trees.Reverse();
        return RiskPool.Filling(trees);
    }

    private static List<int> Ladder(int top)
    {
        var rungs = new List<int>();
        for (var rung = 2; rung < top; rung += Math.Max(1, rung / Fineness))
            rungs.Add(rung);
        return [.. rungs, top];
    }

    /// <summary>As if all the samples of the run had its mean risk, which is near enough for a start.</summary>
    private static double Cost(SortedRisks samples, Tariff tariff, int end, int size, int parts)
    {
        var (risk, load) = (samples.Risk(end - size, end), samples.Load(end - size, end));
        var cleanPool = Math.Exp(-load);
        if (parts == size)
            return tariff.Flat(size).At(risk, cleanPool);

        var split = EvenSplit.Into(parts, size);
        return tariff.FirstRound(size) + Parts(split.Smaller, split.Size) + Parts(split.Larger, split.Size + 1);

        double Parts(int count, int each) => count == 0
            ? 0
            : count * tariff.Part(size, each).At(risk * each / size, Math.Exp(-load * each / size), cleanPool);
    }

    /// <summary>The safer samples take the larger sub-pools.</summary>
    private static int SizeOf(int part, EvenSplit split) => split.Size + (part < split.Larger ? 1 : 0);

    private static PoolTree Tree(int size, int parts) => parts == size
        ? PoolTree.Flat(size)
        : new(Enumerable.Range(0, parts).Select(part => PoolTree.Flat(SizeOf(part, EvenSplit.Into(parts, size)))));
}
