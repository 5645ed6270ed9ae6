using PoolCut.Notices;
using PoolCut.Reporting.Options;
using PoolCut.Simulation;

namespace PoolCut.Reporting.Designs;

/// <summary>The questions about one design, with the options that only they take.</summary>
internal static class DesignQuestions
{
    public static readonly Option<long> Cohorts = Declare
        .LongWhole("cohorts", "K", "How many cohorts to run.", 1, Simulator.MaxItems)
        .WithDefault("100,000")
        .Sets(Settings.Cohorts);

    public static readonly Option<long> Seed = Declare
        .LongWhole("seed", "S", "Fixes the random numbers.", long.MinValue, long.MaxValue)
        .WithDefault(1);

    public static readonly Option<int?> Threads = Declare
        .Whole("threads", "T", "How many threads to use. The result does not depend on it.", 1, Simulator.MaxThreads)
        .Sets(Settings.Threads)
        .Otherwise("all cores");

    public static Question Evaluate { get; } = new(
        "evaluate",
        "What does this design cost and find? Exact tests, rounds, accuracy and break-even.",
        [
            "poolcut evaluate dorfman --n 10 -p 1%",
            "poolcut evaluate hierarchical --pools 4,4,3 -p 2% --sensitivity 0.95 --specificity 0.99",
            "poolcut evaluate dorfman --n 6 --diseases 2% 1% --disease-sensitivity 92% 98%",
            "poolcut evaluate nested --n 100 -p 5%",
        ],
        [
            .. DesignOptions.AnyProcedure,
            DesignOptions.N,
            DesignOptions.Prevalence,
            .. ConditionOptions.All,
            .. PopulationOptions.All,
        ],
        EvaluateReport.Answer);

    public static Question Simulate { get; } = new(
        "simulate",
        "What happens when it is run? Runs the protocol on random cohorts, for the mean and quantiles.",
        [
            "poolcut simulate dorfman --n 11 -p 1% --cohorts 1000000",
            "poolcut simulate square-array --n 10 -p 2% --cohorts 100000 --sensitivity 0.95 --seed 7",
        ],
        [
            .. DesignOptions.AnyProcedure,
            DesignOptions.N,
            DesignOptions.Prevalence,
            Cohorts,
            Seed,
            Threads,
            .. ConditionOptions.All,
            .. PopulationOptions.All,
        ],
        SimulateReport.Answer);
}
