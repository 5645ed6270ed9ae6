using PoolCut.Cli.Shell;
using PoolCut.Reporting.Designs;

namespace PoolCut.Cli.Commands;

internal static class EvaluateCommand
{
    public static DocumentedCommand Create() => new ReportCommand(
        "evaluate",
        "What does this design cost and find? Exact tests, rounds, accuracy and break-even.",
        [
            "poolcut evaluate dorfman --n 10 -p 1%",
            "poolcut evaluate hierarchical --pools 4,4,3 -p 2% --sensitivity 0.95 --specificity 0.99",
            "poolcut evaluate nested --n 100 -p 5%",
        ],
        [.. SharedSettings.Procedure(), .. SharedSettings.N(), Setting.Prevalence(), .. SharedSettings.Conditions()],
        EvaluateReport.Answer);
}
