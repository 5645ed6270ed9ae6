using PoolCut.Cli.Shell;
using PoolCut.Reporting.CutPoints;

namespace PoolCut.Cli.Commands;

internal static class CutPointCommand
{
    public static DocumentedCommand Create() => new ReportCommand(
        "cutpoint",
        "Above which prevalence does a procedure stop paying? Without one, the paper's table.",
        [
            "poolcut cutpoint",
            "poolcut cutpoint square-array",
            "poolcut cutpoint --formula \"3/n + p + q(1 - q^{n-1})^3\" --min-n 4",
            "poolcut cutpoint dorfman --sensitivity 95% --specificity 99% --max-pool 10",
        ],
        [
            .. SharedSettings.Procedure(),
            Setting.Value("min-n", "C", "The least size, the paper's c. Default: the procedure's own, or 2."),
            .. SharedSettings.Conditions(),
            Setting.RequireProof(),
        ],
        CutPointReport.Answer);
}
