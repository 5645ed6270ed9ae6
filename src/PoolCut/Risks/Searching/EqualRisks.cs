using PoolCut.Procedures;

namespace PoolCut.Risks.Searching;

/// <summary>The cheapest grouping of samples that all have one risk: a knapsack of sub-pools in one of pools.</summary>
internal static class EqualRisks
{
    /// <summary>The steps grow as the cube of the cap.</summary>
    public const int HighestCap = 512;

    public static List<RiskPool> Find(SortedRisks samples, Tariff tariff)
    {
        var risk = samples.Risks[0];
        var clean = Enumerable.Range(0, tariff.Cap + 1).Select(size => Math.Pow(1 - risk, size)).ToArray();
        var costs = new double[tariff.Cap + 1];
        var splits = new List<int>[tariff.Cap + 1];
        costs[1] = tariff.Alone.At(risk, clean[1]);
        for (var size = 2; size <= tariff.Cap; size++)
        {
            var parts = new double[Math.Min(size - 1, tariff.LargestPart) + 1];
            for (var part = 1; part < parts.Length; part++)
                parts[part] = tariff.Part(size, part).At(part * risk, clean[part], clean[size]);
            (var below, splits[size]) = Divide(size, parts);
            costs[size] = tariff.FirstRound(size) + below;
        }

        var sizes = Divide(samples.Count, costs).Sizes;
        var trees = sizes.Distinct().ToDictionary(
            size => size, size => size == 1 ? PoolTree.Item : new PoolTree(splits[size].Select(PoolTree.Flat)));
        return RiskPool.Filling(sizes.Select(size => trees[size]));
    }

    /// <summary>The cheapest sizes that add up to a total, largest first; none if every way is barred.</summary>
    private static (double Cost, List<int> Sizes) Divide(int total, double[] costBySize)
    {
        var least = new double[total + 1];
        var last = new int[total + 1];
        for (var count = 1; count <= total; count++)
        {
            least[count] = double.PositiveInfinity;
            for (var size = 1; size <= count && size < costBySize.Length; size++)
            {
                var cost = least[count - size] + costBySize[size];
                if (cost < least[count])
                    (least[count], last[count]) = (cost, size);
            }
        }

        var sizes = new List<int>();
        for (var count = total; last[count] > 0; count -= last[count])
            sizes.Add(last[count]);
        return (least[total], [.. sizes.OrderDescending()]);
    }
}
