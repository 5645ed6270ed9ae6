using PoolCut.Cli.Shell;
using PoolCut.Reporting.Designs;

namespace PoolCut.Cli.Commands;

internal static class SimulateCommand
{
    public static DocumentedCommand Create() => new ReportCommand(
        "simulate",
        "What happens when it is run? Runs the protocol on random cohorts, for the mean and quantiles.",
        [
            "poolcut simulate dorfman --n 11 -p 1% --cohorts 1000000",
            "poolcut simulate square-array --n 10 -p 2% --cohorts 100000 --sensitivity 0.95 --seed 7",
        ],
        [
            .. SharedSettings.Procedure(),
            .. SharedSettings.N(),
            Setting.Prevalence(),
            Setting.Value("cohorts", "K", "How many cohorts to run. Default: 100,000."),
            Setting.Value("seed", "S", "Fixes the random numbers. Default: 1."),
            Setting.Value("threads", "T", "Default: all cores. The result does not depend on it."),
            .. SharedSettings.Conditions(),
        ],
        SimulateReport.Answer);
}
