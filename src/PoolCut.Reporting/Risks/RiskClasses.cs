using PoolCut.Files.Risks;
using PoolCut.Notices;
using PoolCut.Procedures;
using PoolCut.Reporting.Output;
using PoolCut.Risks;

namespace PoolCut.Reporting.Risks;

/// <summary>How the samples of one class fare. <paramref name="Risk"/> is their mean.</summary>
internal sealed record RiskClass(
    string Name, int Samples, double Risk, int Alone, double Sensitivity, double WorstSensitivity);

/// <summary>Pools that are split alike and hold the same classes in the same places.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="Tree">How each is split.</param>
/// <param name="Holds">Its classes in words, with a bar between sub-pools.</param>
internal sealed record PoolKind(int Count, PoolTree Tree, string Holds);

/// <summary>A grouping by class. Where the file names none, each risk is one, or else each band of risks.</summary>
internal sealed class RiskClasses
{
    public const string BetweenSubPools = " | ";

    private const int MostRisksAsClasses = 8;
    private const int RiskDigits = 6;
    private const string Unnamed = "no class";

    private static readonly double[] BandEdges = [0.001, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2];

    private readonly RiskGrouping grouping;
    private readonly string[] names;

    public RiskClasses(RiskFile file, RiskGrouping grouping)
    {
        this.grouping = grouping;
        var risks = file.Risks;
        names = file.Classes is { } given
            ? Array.ConvertAll(given, name => name.Length > 0 ? name : Unnamed)
            : ByRisk(risks);
        var isAlone = new bool[risks.Length];
        foreach (var pool in grouping.Pools)
            isAlone[pool.Members[0]] = pool.Tree.Size == 1;

        var members = new Dictionary<string, List<int>>();
        for (var sample = 0; sample < names.Length; sample++)
        {
            if (!members.TryGetValue(names[sample], out var own))
                members[names[sample]] = own = [];
            own.Add(sample);
        }

        All = [.. members.Select(pair => Sum(pair.Key, pair.Value)).OrderBy(own => own.Risk)];

        RiskClass Sum(string name, List<int> samples)
        {
            double above = 0, worst = 1, first = risks[samples[0]];
            var alone = 0;
            foreach (var sample in samples)
            {
                above += risks[sample] - first;
                worst = Math.Min(worst, grouping.Found[sample]);
                alone += isAlone[sample] ? 1 : 0;
            }

            var found = GroupingTotals.MeanSensitivity([.. samples], risks, grouping.Found);
            return new(name, samples.Count, first + above / samples.Count, alone, found, worst);
        }
    }

    /// <summary>From the safest up.</summary>
    public List<RiskClass> All { get; }

    /// <summary>In the order of the pools.</summary>
    public List<PoolKind> Kinds => field ??=
    [
        .. grouping.Pools
            .GroupBy(pool => Describe(pool, CountClasses))
            .Select(alike => new PoolKind(alike.Count(), alike.First().Tree, alike.Key)),
    ];

    /// <summary>The samples of each sub-pool; for a pool that has none, all its samples as one.</summary>
    public static IEnumerable<int[]> SubPools(RiskPool pool)
    {
        var first = 0;
        foreach (var part in pool.Tree.IsFlat ? [pool.Tree] : pool.Tree.Parts)
        {
            yield return pool.Members[first..(first + part.Size)];
            first += part.Size;
        }
    }

    public static string Describe(RiskPool pool, Func<int[], string> subPool) =>
        string.Join(BetweenSubPools, SubPools(pool).Select(subPool));

    public string NameOf(int sample) => names[sample];

    private static string[] ByRisk(double[] risks)
    {
        var distinct = risks.Distinct().Take(MostRisksAsClasses + 1).ToList();
        if (distinct.Count <= MostRisksAsClasses)
        {
            var own = distinct.ConvertAll(risk => $"at {Show.Percent(risk, RiskDigits)}");
            return Array.ConvertAll(risks, risk => own[distinct.IndexOf(risk)]);
        }

        var edges = Array.ConvertAll(BandEdges, edge => Show.Percent(edge));
        string[] bands =
        [
            $"below {edges[0]}", .. edges.Zip(edges[1..], (low, high) => $"at {low}–{high}"), $"from {edges[^1]} up",
        ];
        return Array.ConvertAll(risks, risk => bands[Band(risk)]);
    }

    /// <summary>A risk on an edge is in the band above it.</summary>
    private static int Band(double risk)
    {
        var edge = Array.BinarySearch(BandEdges, risk);
        return edge < 0 ? ~edge : edge + 1;
    }

    private string CountClasses(int[] samples) => UserText.Joined(
        [.. samples.CountBy(sample => names[sample]).Select(own => $"{Show.Count(own.Value)} {own.Key}")]);
}
