using PoolCut.Cli.Shell;
using PoolCut.Reporting.Surveillance;

namespace PoolCut.Cli.Commands;

internal static class DilutionCommand
{
    public static DocumentedCommand Create() => new ReportCommand(
        "dilution",
        "How far can we dilute? Predicts, from the Ct values of past positives, the share still detected at each pool size.",
        [
            "poolcut dilution examples/ct-values.csv --cutoff 37",
            "poolcut dilution examples/ct-values.csv --cutoff 37 --min-sensitivity 90% --max-pool 16 --csv",
        ],
        [
            FileSettings.File("The Ct value of one positive sample in each row."),
            Setting.Value("cutoff", "CT", "The greatest Ct that is called positive."),
            Setting.Value("min-sensitivity", "P", "The share of positives that the largest pool must keep (default 85%)."),
            Setting.Value("shift", "CYCLES", "The cycles lost each time the pool doubles (default 1)."),
            Setting.Value("max-pool", "N", "The largest pool to consider and to list."),
            FileSettings.Column("ct", "Ct values"),
            FileSettings.Column("result", "results (only positive rows are used)"),
            .. FileSettings.Format(),
        ],
        DilutionReport.Answer);
}
