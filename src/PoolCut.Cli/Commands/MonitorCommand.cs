using PoolCut.Cli.Shell;
using PoolCut.Reporting.Surveillance;

namespace PoolCut.Cli.Commands;

internal static class MonitorCommand
{
    public static DocumentedCommand Create() => new ReportCommand(
        "monitor",
        "On which dates should we pool? Follows a file of results against a design's break-even (by default Dorfman, pools of 5).",
        [
            "poolcut monitor examples/daily-results.csv",
            "poolcut monitor examples/daily-results.csv dorfman --n 10 --window 14 --plot monitor.svg",
            "poolcut monitor examples/weekly-results.csv --stop-at 10% --baseline 4%",
        ],
        [
            FileSettings.File("Dates with tests and positives, with positives and negatives, or with one result a row."),
            .. SharedSettings.Procedure(),
            .. SharedSettings.N(),
            Setting.Value("window", "DAYS", "The calendar days over which the prevalence is taken (default 7)."),
            Setting.Value("stop-at", "P", "Compare with this prevalence instead of the design's break-even."),
            Setting.Value("baseline", "P", "The positivity before pooling began: warn when it falls below 85% of this."),
            Setting.Plot(),
            .. SharedSettings.Conditions(),
            FileSettings.Column("date", "dates"),
            FileSettings.Column("tests", "numbers of tests"),
            FileSettings.Column("positives", "numbers of positives"),
            FileSettings.Column("negatives", "numbers of negatives"),
            FileSettings.Column("result", "single results"),
            Setting.Choice("date-order", "Day or month first, if the dates do not settle it.", "dmy", "mdy"),
            Setting.Choice("counts", "Whether each row holds its own date's counts, or running totals.", "new", "cumulative"),
            .. FileSettings.Format(),
        ],
        MonitorReport.Answer);
}
