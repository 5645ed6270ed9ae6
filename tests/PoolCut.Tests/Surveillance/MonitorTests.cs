using PoolCut.Procedures;
using PoolCut.Reporting.Surveillance;
using PoolCut.Surveillance;
using PoolCut.Tests.Tables;

namespace PoolCut.Tests.Surveillance;

public class MonitorTests
{
    private const string Header = "date,tests,positives\n";

    private static readonly DateOnly Start = new(2024, 1, 1);

    /// <summary>The limits are R's <c>qbeta</c>. Math.NET's log-gamma cancels for huge counts, hence the last two tolerances.</summary>
    [Theory]
    [InlineData(1, 2, 0.01257911709342505, 0.98742088290657493, 1e-13)]
    [InlineData(3, 24, 0.026559314986248934, 0.32361135818883302, 1e-13)]
    [InlineData(999, 1000, 0.99444107572017337, 0.99997468251250876, 1e-12)]
    [InlineData(1722, 69493, 0.023636374148540921, 0.025962484145970133, 1e-11)]
    [InlineData(1_000_000, 2_500_000, 0.39939264348073361, 0.40060758816479847, 1e-11)]
    [InlineData(30_000_000, 150_000_000, 0.1999359903003545, 0.20006402127766909, 1e-10)]
    [InlineData(4_000_000_000, 10_000_000_000, 0.39999039815559168, 0.40000960190229484, 1e-9)]
    [InlineData(2, 1_000_000, 2.4220937031600352e-07, 7.2246687943803141e-06, 1e-8)]
    [InlineData(3, 1_000_000_000, 6.1867212332289529e-10, 8.7672730444606942e-09, 1e-5)]
    public void The_interval_is_Clopper_and_Pearsons(long positives, long tests, double lower, double upper, double tolerance)
    {
        var period = Positivity.Monitor([new(Start, tests, positives)], 0.5)[0];
        Assert.Equal(1, period.Lower / lower, tolerance);
        Assert.Equal(1, period.Upper / upper, tolerance);
    }

    [Fact]
    public void A_window_holds_calendar_days_whatever_the_gaps_and_the_order()
    {
        var random = new Random(3);
        var counts = Enumerable.Range(0, 80)
            .Select(_ => new DailyCount(Start.AddDays(random.Next(120)), random.Next(9, 99), random.Next(9))).ToList();
        var periods = Positivity.Monitor(counts, 0.1, windowDays: 5);
        Assert.Equal(counts.Select(count => count.Date).Distinct().Order(), periods.Select(period => period.Day.Date));
        Assert.All(periods, period =>
        {
            var inside = counts.FindAll(count => count.Date <= period.Day.Date && count.Date > period.Day.Date.AddDays(-5));
            Assert.Equal((inside.Sum(count => count.Tests), inside.Sum(count => count.Positives)), (period.Tests, period.Positives));
        });
    }

    [Fact]
    public void The_back_test_follows_the_verdict_before_and_pays_for_a_wrong_one()
    {
        long[] positives = [10, 20, 600, 10, 0];
        var periods =
            Positivity.Monitor(positives.Select((count, i) => new DailyCount(Start.AddDays(i), i == 4 ? 1003 : 1000, count)), 0.275, 1);
        var saving = Positivity.Replay(periods, new Design(Procedure.Dorfman, 5));
        Assert.Equal((5003, 3, 1), (saving.Samples, saving.PooledDates, saving.LosingDates));
        Assert.Equal(Saved(0.02) + Saved(0.6) + Saved(0), saving.TestsSaved, 1e-9);
        Assert.Equal(-Saved(0.6), saving.TestsLost, 1e-9);

        static double Saved(double p) => 1000 * (Math.Pow(1 - p, 5) - 0.2);
    }

    [Theory]
    [InlineData("", 5)]
    [InlineData("n=10", 10)]
    [InlineData("procedure=dorfman", 5)]
    [InlineData("procedure=D|n=3", 3)]
    public void The_threshold_is_the_designs_break_even(string options, int n) =>
        Assert.Equal(1 - Math.Pow(n, -1.0 / n),
            MonitorReport.Answer(Ask.Request(Header + "2024-01-01,100,1", options)).Json().Double("threshold"), 1e-14);

    [Theory]
    [InlineData("min-saving=0.9", "individual", "at no prevalence")]
    [InlineData("sensitivity=0.7", "pool", "pays at every prevalence")]
    public void A_design_without_a_break_even_gets_no_threshold(string options, string verdict, string reason)
    {
        var report = MonitorReport.Answer(Ask.Request(Header + "2024-01-01,100,0\n2024-01-20,100,90", options));
        var json = report.Json();
        Assert.Null(json.Text("threshold"));
        Assert.All(json.List("periods"), period => Assert.Equal(verdict, period.Text("verdict")));
        Assert.Contains(reason, json.Text("summary"), StringComparison.Ordinal);
        Assert.DoesNotContain("Threshold", report.ToFigure().ToSvg(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_limit_moves_the_threshold_or_rules_the_design_out()
    {
        const string file = Header + "2024-01-01,1000,200";
        var json = MonitorReport.Answer(Ask.Request(file, "n=4|min-saving=40%")).Json();
        Assert.Equal(1 - Math.Pow(0.65, 0.25), json.Double("threshold"), 1e-13);
        Assert.Equal("individual", json.Text("verdict"));
        Ask.Refuses(() => MonitorReport.Answer(Ask.Request(file, "max-pool=4")), "--max-pool 4", "--n");
    }

    [Fact]
    public void A_design_that_pays_only_in_a_band_is_not_advised_below_it()
    {
        var file = Header + "2024-01-01,1000,10\n2024-01-02,1000,100\n2024-01-03,1000,200\n2024-01-04,1000,500";
        var json = MonitorReport.Answer(Ask.Request(file, "window=1|n=5|formula=1+(p-0.1)(p-0.3)")).Json();
        Assert.Equal(["individual", "unclear", "pool", "individual"], json.List("periods").Select(period => period.Text("verdict")));
    }

    [Fact]
    public void Few_positives_and_a_fall_from_the_baseline_are_warned_of()
    {
        var request = Ask.Request(Header
            + "2024-01-01,100,9\n2024-01-02,1000,85\n2024-01-03,1000,84\n2024-01-04,100,10", "window=1|baseline=10%");
        var json = MonitorReport.Answer(request).Json();
        Assert.Equal([true, false, false, false], json.List("periods").Select(period => period.GetProperty("fewPositives").GetBoolean()));
        Assert.Equal([false, false, true, false], json.List("periods").Select(period => period.GetProperty("belowBaseline").GetBoolean()));
        Assert.Equal(2, json.List("warnings").Length);
    }

    [Fact]
    public void A_weekly_row_stands_for_its_whole_week()
    {
        var json = MonitorReport.Answer(Ask.Request(Header + "2024-W01,100,9\n2024-W02,300,20\n2024-W03,200,11", "window=10")).Json();
        Assert.Equal([100, 400, 500], json.List("periods").Select(period => period.Double("tests")));
        Assert.Equal(14, json.Double("window"));
    }

    [SharedFact]
    public void The_German_weekly_counts_give_the_known_verdicts()
    {
        var json = MonitorReport.Answer(Ask.Request(File.ReadAllBytes(Repository.Shared("data/rki_weekly.csv")))).Json();
        var periods = json.List("periods").ToLookup(period => period.Text("verdict"));
        Assert.Equal(0.27522033632230447, json.Double("threshold"), 1e-15);
        Assert.Equal((119, 52, 1), (periods["pool"].Count(), periods["individual"].Count(), periods["unclear"].Count()));
        Assert.Equal("2022-01-17", periods["individual"].First().Text("date"));
    }

    [SharedFact]
    public void The_Broad_counts_are_read_from_positives_and_negatives()
    {
        var path = Repository.Shared("data/broad_daily.csv");
        var rows = File.ReadLines(path).Skip(1).Select(line => line.Split(',')[1..6].Select(long.Parse).ToArray()).ToList();
        var file = DailyFile.Read(Ask.Request(File.ReadAllBytes(path)));
        Assert.Equal(rows.Select(row => (row[2] + row[4], row[4])), file.Counts.Select(day => (day.Tests, day.Positives)));
        Assert.Equal(rows.Sum(row => row[0]), file.Source.Omissions.Single().Count);
    }
}
