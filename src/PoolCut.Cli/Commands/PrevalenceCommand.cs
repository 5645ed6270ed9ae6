using PoolCut.Cli.Shell;
using PoolCut.Reporting.Surveillance;

namespace PoolCut.Cli.Commands;

internal static class PrevalenceCommand
{
    public static DocumentedCommand Create() => new ReportCommand(
        "prevalence",
        "What prevalence do these pools imply? Estimates it from pool results, of equal or unequal sizes.",
        [
            "poolcut prevalence --positive-pools 3 --pools 24 --pool-sizes 7",
            "poolcut prevalence examples/pool-results.csv --by site",
            "poolcut prevalence examples/pool-results.csv --estimator firth --interval skew-score --sensitivity 95%",
        ],
        [
            FileSettings.File("A pool size with a result, or with numbers of pools and positive pools, in each row.", isNeeded: false),
            Setting.Value("by", "HEADER", "Estimate separately for each value of this column."),
            Setting.Values("positive-pools", "X ...", "Instead of a file: the positive pools of each size."),
            Setting.Values("pools", "N ...", "Instead of a file: the pools tested of each size."),
            Setting.Values("pool-sizes", "M ...", "The sizes; or the one size of all pools, for a file that has none."),
            Setting.Choice("estimator", "Maximum likelihood (default), or with Firth's correction of its bias.", "mle", "firth"),
            Setting.Choice("interval", "The kind of confidence interval (default likelihood).", "likelihood",
                "exact", "score", "skew-score"),
            Setting.Value("confidence", "P", "The level of the interval (default 95%)."),
            Setting.Value("sensitivity", "P", "The chance that a pool holding a positive reads positive (default 1)."),
            Setting.Value("specificity", "P", "The chance that a clean pool reads negative (default 1)."),
            FileSettings.Column("size", "pool sizes"),
            FileSettings.Column("result", "pool results"),
            FileSettings.Column("tests", "numbers of pools"),
            FileSettings.Column("positives", "numbers of positive pools"),
            FileSettings.Column("negatives", "numbers of negative pools"),
            .. FileSettings.Format(),
        ],
        PrevalenceReport.Answer);
}
