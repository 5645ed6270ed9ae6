using System.Globalization;
using PoolCut.Laboratory;
using PoolCut.Procedures;
using PoolCut.Risks;

namespace PoolCut.Tests.Risks;

/// <summary>Risks and assays from the reference tables or at random, and every grouping of a few samples.</summary>
internal static class RiskCases
{
    public static double[] Numbers(this Dictionary<string, string> row, string column) =>
        [.. row[column].Split(' ').Select(number => double.Parse(number, CultureInfo.InvariantCulture))];

    public static Assay AssayOf(Dictionary<string, string> row) =>
        (row.Numbers("sensitivity"), row.Numbers("specificity")) switch
        {
            ([var sensitivity], [var specificity]) => new(sensitivity, specificity),
            var (sensitivities, specificities) => Assay.ByStage(sensitivities, specificities),
        };

    /// <summary>Spread over orders of magnitude, with ties, and now and then exactly 0 or 1.</summary>
    public static double[] Draw(Random random, int count)
    {
        var top = Math.Pow(0.05, random.NextDouble());
        var risks = new double[count];
        for (var sample = 0; sample < count; sample++)
        {
            risks[sample] = random.Next(20) switch
            {
                0 when sample > 0 => 0,
                1 => 1,
                2 or 3 when sample > 0 => risks[sample - 1],
                _ => top * Math.Pow(0.01, random.NextDouble()),
            };
        }

        return risks;
    }

    /// <summary>Every way to put the samples into pools within a cap and a number of rounds.</summary>
    public static IEnumerable<List<RiskPool>> AllGroupings(int count, int cap, int rounds) =>
        Partitions([.. Enumerable.Range(0, count)])
            .Where(sets => sets.TrueForAll(set => set.Length <= cap))
            .SelectMany(sets => sets.Aggregate(
                (IEnumerable<List<RiskPool>>)[[]],
                (chosen, set) =>
                    chosen.SelectMany(_ => Pools(set, rounds), (before, pool) => before.Append(pool).ToList())));

    private static IEnumerable<RiskPool> Pools(int[] set, int rounds) => rounds == 2 || set.Length == 1
        ? [new RiskPool(set)]
        : Partitions(set).Where(parts => parts.Count > 1).Select(parts =>
            new RiskPool(parts.SelectMany(part => part), new(parts.Select(part => PoolTree.Flat(part.Length)))));

    private static IEnumerable<List<int[]>> Partitions(int[] items)
    {
        if (items is not [var first, .. var rest])
        {
            yield return [];
            yield break;
        }

        foreach (var sets in Partitions(rest))
        {
            yield return [[first], .. sets];
            foreach (var joined in sets)
                yield return sets.ConvertAll(set => set == joined ? [first, .. set] : set);
        }
    }
}
