using System.Globalization;
using System.Text.Json;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;
using PoolCut.Surveillance;

namespace PoolCut.Reporting.Surveillance;

/// <summary>On which dates should we pool?</summary>
internal sealed class MonitorReport : FileReport
{
    // Both limits are from the FDA's 2021 template for pooled testing.
    private const int FewPositives = 10;
    private const double ShareOfBaseline = 0.85;

    private const int Week = 7;
    private const int ShownChanges = 20;

    private readonly MonitorRule rule;
    private readonly bool isWeekly;
    private readonly int window;
    private readonly double? baseline;
    private readonly List<MonitoredPeriod> periods;
    private readonly List<(PoolingVerdict From, MonitoredPeriod Period)> changes;
    private readonly BackTest saving;

    private MonitorReport(Request request, MonitorRule rule, int askedWindow, double? baseline, DailyFile file)
        : base(file.Source)
    {
        (this.rule, this.baseline, isWeekly) = (rule, baseline, file.IsWeekly);
        window = isWeekly ? (askedWindow + Week - 1) / Week * Week : askedWindow;
        periods = [.. Positivity.Monitor(file.Counts, rule.Threshold ?? 0, window, request.Cancellation)
            .Select(period => period with { Verdict = rule.Judge(period) })];
        changes = [.. periods.Zip(periods.Skip(1), (before, after) => (before.Verdict, after))
            .Where(pair => pair.Verdict != pair.after.Verdict)];
        saving = Positivity.Replay(periods, rule.Design, rule.Conditions, request.Cancellation);
        Warnings = [.. rule.Warnings(), .. OwnWarnings(askedWindow), .. file.Warnings];
    }

    public override IReadOnlyList<string> Warnings { get; }

    protected override string Summary
    {
        get
        {
            var span = window == 1 ? "On" : isWeekly && window == Week ? "In" : $"In the {window} days to{(isWeekly ? " the end of" : "")}";
            if (Latest.Tests == 0)
                return $"{Advice}. {span} {Name(Latest)} there were no tests.";
            var side = Latest.Verdict switch
            {
                PoolingVerdict.Pool => "lies below",
                PoolingVerdict.Individual => "lies above",
                _ => "includes",
            };
            return $"{Advice}. {span} {Name(Latest)}, {Show.Percent(Latest.Prevalence)} of {Show.Count(Latest.Tests)} tests were positive. "
                + (rule.Phrase is null
                    ? $"{rule.Explanation}."
                    : $"The 95% interval, {Show.Percent(Latest.Lower)} to {Show.Percent(Latest.Upper)}, {side} {rule.Phrase}.");
        }
    }

    private MonitoredPeriod Latest => periods[^1];

    private string Advice => Latest.Verdict switch
    {
        PoolingVerdict.Pool => "Pool",
        PoolingVerdict.Individual => "Test individually",
        _ => "It is unclear whether to pool",
    };

    private string Dates => isWeekly ? "weeks" : "dates";

    public static MonitorReport Answer(Request request)
    {
        var window = (int)(request.Whole("window", 1, 3660) ?? Week);
        return new(request, MonitorRule.Read(request), window, request.Probability("baseline"), DailyFile.Read(request));
    }

    public override Table ToTable() => Tabulate(periods, Iso);

    public override Figure ToFigure()
    {
        var gaps = periods.Zip(periods.Skip(1), (a, b) => b.Day.Date.DayNumber - a.Day.Date.DayNumber).Order().ToList();
        return MonitorFigure.Draw(
            $"{Advice}, as of {Name(Latest)}",
            $"Prevalence over {window} {(window == 1 ? "day" : "days")}"
                + (rule.Phrase is null ? $". {rule.Explanation}." : $", against {rule.Phrase}."),
            periods,
            rule.Threshold,
            Math.Max(Math.Max(window, Week), gaps.Count == 0 ? 0 : gaps[gaps.Count / 2] * 3 / 2));
    }

    protected override void WriteDetail(TextWriter writer)
    {
        var range = $"from {Name(periods[0])} to {Name(Latest)}";
        if (changes.Count == 0)
        {
            writer.Paragraph(periods.Count == 1 ? "The file holds no other date." : $"The verdict did not change {range}.");
        }
        else
        {
            writer.Paragraph($"The verdict began as {Word(periods[0].Verdict)} and changed {Times(changes.Count)} {range}"
                + (changes.Count > ShownChanges ? $". These are the last {ShownChanges}; --csv has every date:" : ":"));
            writer.WriteLine();
            Tabulate(changes.TakeLast(ShownChanges).Select(change => change.Period), Name).WriteText(writer);
        }

        writer.WriteLine();
        writer.Paragraph(SavingText());
        writer.WriteLine();
    }

    protected override void WriteAnswer(Utf8JsonWriter json)
    {
        json.WriteString("verdict", Word(Latest.Verdict));
        json.Number("threshold", rule.Threshold);
        json.Number("breakEven", rule.BreakEven);
        json.WriteString("design", rule.Design.Description);
        json.WriteNumber("window", window);
        json.WriteBoolean("weekly", isWeekly);
        json.Objects("changes", changes, change =>
        {
            json.WriteString("date", Iso(change.Period));
            json.WriteString("from", Word(change.From));
            json.WriteString("verdict", Word(change.Period.Verdict));
        });
        json.Object("saving", saving, _ =>
        {
            json.WriteNumber("samples", saving.Samples);
            json.Number("testsSaved", saving.TestsSaved);
            json.WriteNumber("pooledDates", saving.PooledDates);
            json.WriteNumber("losingDates", saving.LosingDates);
            json.Number("testsLost", saving.TestsLost);
        });
        json.Objects("periods", periods, period =>
        {
            json.WriteString("date", Iso(period));
            json.WriteNumber("tests", period.Tests);
            json.WriteNumber("positives", period.Positives);
            json.Number("prevalence", period.Prevalence);
            json.Number("lower", period.Lower);
            json.Number("upper", period.Upper);
            json.WriteString("verdict", Word(period.Verdict));
            json.WriteNumber("dateTests", period.Day.Tests);
            json.WriteNumber("datePositives", period.Day.Positives);
            json.WriteBoolean("fewPositives", HasFewPositives(period));
            json.Flag("belowBaseline", baseline is null ? null : IsBelowBaseline(period));
        });
    }

    private static string Word(PoolingVerdict verdict) =>
        verdict switch { PoolingVerdict.Pool => "pool", PoolingVerdict.Individual => "individual", _ => "unclear" };

    private static string Times(int count) => count switch { 1 => "once", 2 => "twice", _ => $"{Show.Count(count)} times" };

    private static string Iso(MonitoredPeriod period) => period.Day.Date.ToString("O", CultureInfo.InvariantCulture);

    private static bool HasFewPositives(MonitoredPeriod period) => period.Positives < FewPositives;

    private static Table Tabulate(IEnumerable<MonitoredPeriod> rows, Func<MonitoredPeriod, string> date)
    {
        var table = new Table(
            ("date", "Date"), ("tests", "Tests"), ("positives", "Positives"), ("prevalence", "Prevalence"),
            ("lower", "Lower"), ("upper", "Upper"), ("verdict", "Verdict"));
        foreach (var period in rows)
        {
            table.Add(
                date(period), Cell.Count(period.Tests), Cell.Count(period.Positives), Cell.Percent(period.Prevalence),
                Cell.Percent(period.Lower), Cell.Percent(period.Upper), Word(period.Verdict));
        }

        return table;
    }

    private bool IsBelowBaseline(MonitoredPeriod period) => period.Prevalence < ShareOfBaseline * baseline * (1 - 1e-14);

    private string Name(MonitoredPeriod period) => isWeekly
        ? $"{ISOWeek.GetYear(period.Day.Date)}-W{ISOWeek.GetWeekOfYear(period.Day.Date):00} ({Iso(period)})"
        : Iso(period);

    private string SavingText()
    {
        if (saving.PooledDates == 0)
            return "Following each verdict from the next date on would have pooled no samples, and so saved no tests.";
        var net = saving.TestsSaved >= 0
            ? $"saved about {Show.Count(saving.TestsSaved)} of {Show.Count(saving.Samples)} tests "
                + $"({Show.Percent(saving.TestsSaved / saving.Samples)})"
            : $"cost about {Show.Count(-saving.TestsSaved)} tests more than the {Show.Count(saving.Samples)} used";
        var losses = $" That includes {Show.Count(saving.LosingDates)} on which it would have cost more than it saved, "
            + $"by about {Show.Count(Math.Ceiling(saving.TestsLost))} in all.";
        return $"Pooling only after a verdict of pool, on {Show.Count(saving.PooledDates)} of {Show.Count(periods.Count)} {Dates}, "
            + $"would have {net}.{(saving.LosingDates == 0 ? "" : losses)}"
            + (rule.StopAt is null ? "" : $" The design is {rule.Design.Description}.");
    }

    private IEnumerable<string> OwnWarnings(int askedWindow)
    {
        if (window != askedWindow)
            yield return $"The rows are weeks, so the window of {askedWindow} days was widened to {window}.";
        if (Where(HasFewPositives) is { } few)
        {
            yield return $"There are fewer than {FewPositives} positives in {few}, so the prevalence is imprecise there. "
                + "A longer --window gathers more.";
        }
        if (Where(IsBelowBaseline) is { } low)
        {
            yield return $"Positivity is below {Show.Percent(ShareOfBaseline)} of the baseline of {Show.Percent(baseline)} in {low}. "
                + "If samples were pooled then, check that pooling is not missing positives.";
        }

        string? Where(Predicate<MonitoredPeriod> holds) => periods.FindAll(holds) is [.., var last] found
            ? $"{Show.Count(found.Count)} of {Show.Count(periods.Count)} windows "
                + $"({(last == Latest ? "including the latest" : "last on " + Name(last))})"
            : null;
    }
}
