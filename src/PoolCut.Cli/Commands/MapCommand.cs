using PoolCut.Cli.Shell;
using PoolCut.Reporting.Planning;

namespace PoolCut.Cli.Commands;

internal static class MapCommand
{
    public static DocumentedCommand Create() => new ReportCommand(
        "map",
        "What is best at each prevalence? The best designs, and the points at which to switch.",
        ["poolcut map --procedures dorfman", "poolcut map --sensitivity 97% --max-pool 16 --objective per-detection -p 2% --plot map.svg"],
        [
            PlanCommand.Procedures(),
            Setting.Value("prevalence", "P", "Your own prevalence, to name its design and mark it in the plot.", "-p"),
            Setting.Plot(),
            .. SharedSettings.Conditions(),
        ],
        MapReport.Answer);
}
