using System.CommandLine;
using PoolCut.Cli.Shell;
using PoolCut.Reporting.CutPoints;
using PoolCut.Reporting.Input;

namespace PoolCut.Cli.Commands;

internal static class CurveCommand
{
    public static DocumentedCommand Create() => new ReportCommand(
        "curve",
        "The bifurcation diagram: the prevalence at which each size breaks even. Several procedures are overlaid.",
        [
            "poolcut curve dorfman --plot dorfman.svg",
            "poolcut curve square-array --min-n -20 --max-n 30 --csv",
            "poolcut curve dorfman modified-dorfman sterrett square-array --plot overlay.svg",
        ],
        [
            Setting.Completing(Setting.Words("procedure", "One or more of those that cutpoint takes."), ProcedureInput.Names),
            .. SharedSettings.Procedure().OfType<Option>(),
            Setting.Value("min-n", "A", "The least size, which may be negative. Default: the procedure's own."),
            Setting.Value("max-n", "B", "The largest size. Default: far enough to show the cut-points."),
            .. SharedSettings.Conditions(),
            Setting.Plot(),
            Setting.RequireProof(),
        ],
        CurveReport.Answer);
}
