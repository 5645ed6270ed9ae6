using PoolCut.Cli.Shell;
using PoolCut.Reporting.CutPoints;

namespace PoolCut.Cli.Commands;

internal static class FixedPointsCommand
{
    public static DocumentedCommand Create() => new ReportCommand(
        "fixed-points",
        "Which sizes save tests at this prevalence? Every fixed point of dn/dτ = t − 1.",
        ["poolcut fixed-points dorfman -p 0.3", "poolcut fixed-points square-array -p 10% --min-n -40 --max-n 200"],
        [
            .. SharedSettings.Procedure(),
            Setting.Prevalence(),
            Setting.Value("min-n", "A", "The least size, which may be negative. Default: the procedure's own."),
            Setting.Value("max-n", "B", "The largest size. Default: none."),
            .. SharedSettings.Conditions(),
            Setting.RequireProof(),
        ],
        FixedPointReport.Answer);
}
