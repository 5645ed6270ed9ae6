using BenchmarkDotNet.Attributes;
using PoolCut.Laboratory;
using PoolCut.Planning;

namespace PoolCut.Benchmarks;

/// <summary>The first four are the cases that docs/performance.md gives for binGroup2.</summary>
[MemoryDiagnoser]
public class PlanningBenchmarks
{
    private static readonly Conditions Lab = new() { Assay = new(0.99, 0.99) };
    private static readonly Conditions Large = Lab with { MaxPool = 1000, MaxRounds = 6 };

    private static readonly Conditions Two =
        Lab with { Diseases = Diseases.Joint(0.95, 0.02, 0.02, 0.01), MaxPool = 20, MaxRounds = 3 };

    [Benchmark]
    public Plan ThreeStagesUpTo30() => Plan.Find(0.01, Lab with { MaxPool = 30, MaxRounds = 3 }, ["hierarchical"]);

    [Benchmark]
    public Plan ThreeStagesUpTo40() => Plan.Find(0.01, Lab with { MaxPool = 40, MaxRounds = 3 }, ["hierarchical"]);

    [Benchmark]
    public Plan ArraysUpTo30() => Plan.Find(0.01, Lab with { MaxPool = 30 }, ["square-array"]);

    [Benchmark]
    public Plan TwoDiseasesInThreeStagesUpTo20() => Plan.Find(Two.Diseases!.Prevalence, Two, ["hierarchical"]);

    [Benchmark]
    public Plan SixRoundsUpTo1000() => Plan.Find(0.001, Large, ["hierarchical"]);

    [Benchmark]
    public Plan SixRoundsUpTo1000PerDetection() =>
        Plan.Find(0.001, Large with { Objective = Objective.PerDetection }, ["hierarchical"]);

    [Benchmark]
    public Plan SixRoundsUpTo1000WithFloor() =>
        Plan.Find(0.001, Large with { MinSensitivity = 0.955 }, ["hierarchical"]);

    [Benchmark]
    public DesignMap DefaultMap() => DesignMap.Find(Lab);

    [Benchmark]
    public Advice AdviceUpTo1000() => Plan.Find(0.001, Large).Advise();

    [Benchmark]
    public DesignMap MapUpTo1000() => DesignMap.Find(new Conditions { MaxPool = 1000 });

    [Benchmark]
    public DesignMap AdvisedMapUpTo1000() => DesignMap.FindAdvised(new Conditions { MaxPool = 1000 });
}
