using BenchmarkDotNet.Attributes;
using PoolCut.Laboratory;
using PoolCut.Risks;

namespace PoolCut.Benchmarks;

/// <summary>Synthetic risks, evenly spread in their logarithm.</summary>
[MemoryDiagnoser]
public class GroupingBenchmarks
{
    private static readonly Conditions Lab = new() { Assay = new(0.97, 0.99) };
    private static readonly Conditions ThreeRounds = Lab with { MaxRounds = 3 };
    private static readonly double[] Usual = Risks(lowest: 0.001, highest: 0.3);
    private static readonly double[] Tiny = Risks(lowest: 1e-9, highest: 1e-4);

    [Benchmark]
    public RiskPlan TwoRoundsOf40() => RiskPlan.FindOptimum(Usual[..40], Lab);

    [Benchmark]
    public RiskPlan TwoRoundsOf100000() => RiskPlan.Advise(Usual, Lab);

    [Benchmark]
    public RiskPlan TwoRoundsOf100000WithoutCap() => RiskPlan.Advise(Tiny, Lab with { MaxPool = Tiny.Length });

    [Benchmark]
    public RiskPlan ThreeRoundsOf12() => RiskPlan.Advise(Usual[..12], ThreeRounds);

    [Benchmark]
    public RiskPlan ThreeRoundsOf1000() => RiskPlan.Advise(Usual[..1000], ThreeRounds);

    [Benchmark]
    public RiskPlan ThreeRoundsOf100000() => RiskPlan.Advise(Usual, ThreeRounds);

    private static double[] Risks(double lowest, double highest)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, 100_000).Select(_ => lowest * Math.Pow(highest / lowest, random.NextDouble()))];
    }
}
