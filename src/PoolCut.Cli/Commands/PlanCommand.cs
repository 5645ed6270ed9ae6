using System.CommandLine;
using PoolCut.Cli.Shell;
using PoolCut.Reporting.Planning;

namespace PoolCut.Cli.Commands;

internal static class PlanCommand
{
    public static DocumentedCommand Create() => new ReportCommand(
        "plan",
        "Should I pool, and how? The best designs at a prevalence, against testing one by one.",
        [
            "poolcut plan -p 2%",
            "poolcut plan -p 2% --sensitivity 97% --specificity 99% --max-pool 10 --max-rounds 2 --objective per-detection",
            "poolcut plan -p 0.1% --procedures hierarchical --max-pool 1000 --max-rounds 6",
        ],
        [Setting.Prevalence(), Procedures(), .. SharedSettings.Conditions()],
        PlanReport.Answer);

    public static Option<string[]> Procedures() => Setting.Values(
        "procedures",
        "NAME...",
        "The procedures to compare, or all. Default: dorfman square-array master-array hierarchical. "
        + "Unless limits are given, pools hold at most 64 items and hierarchies take at most 3 rounds.");
}
