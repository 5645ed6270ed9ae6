using System.Text.Json;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;
using PoolCut.Reporting.Tables;
using PoolCut.Surveillance;

namespace PoolCut.Reporting.Surveillance;

/// <summary>What prevalence do these pools imply?</summary>
internal sealed class PrevalenceReport : FileReport
{
    private static readonly (string Word, PrevalenceEstimator Value)[] Estimators =
        [("mle", PrevalenceEstimator.Mle), ("firth", PrevalenceEstimator.Firth)];

    private static readonly (string Word, PrevalenceInterval Value)[] Intervals =
    [
        ("likelihood", PrevalenceInterval.Likelihood), ("exact", PrevalenceInterval.Exact),
        ("score", PrevalenceInterval.Score), ("skew-score", PrevalenceInterval.SkewScore),
    ];

    private readonly PrevalenceMethod method;
    private readonly List<Group> groups;
    private readonly bool isGrouped;

    private PrevalenceReport(PoolFile file, PrevalenceMethod method, List<Group> groups, bool isGrouped)
        : base(file.Source)
    {
        (this.method, this.groups, this.isGrouped) = (method, groups, isGrouped);
        Warnings =
        [
            .. file.Warnings,
            .. groups.SelectMany(group => group.Estimate.Warnings, (group, warning) => (group.Name, warning))
                .GroupBy(pair => pair.warning, pair => pair.Name)
                .Select(same => isGrouped ? $"For {Header.List(same)}: {same.Key}" : same.Key),
        ];
    }

    public override IReadOnlyList<string> Warnings { get; }

    protected override string Summary => groups is [var only]
        ? $"The prevalence{(isGrouped ? " in " + Show.Quoted(only.Name) : "")} is {Describe(only)}."
        : groups.MaxBy(group => group.Estimate.Value) is { Estimate.Value: > 0 } top
            ? $"Of {Show.Count(groups.Count)} groups, {Show.Quoted(top.Name)} has the highest estimated prevalence: {Describe(top)}."
            : $"The estimated prevalence is 0 in all {Show.Count(groups.Count)} groups; "
                + "the upper limits say how much could have been missed.";

    public static PrevalenceReport Answer(Request request)
    {
        var defaults = new PrevalenceMethod();
        var method = new PrevalenceMethod
        {
            Estimator = request.Choice("estimator", Estimators) ?? defaults.Estimator,
            Interval = request.Choice("interval", Intervals) ?? defaults.Interval,
            Confidence = request.Probability("confidence") ?? defaults.Confidence,
            Sensitivity = request.Probability("sensitivity") ?? defaults.Sensitivity,
            Specificity = request.Probability("specificity") ?? defaults.Specificity,
        };
        method.Check();
        var file = PoolFile.Read(request);
        var groups = new List<Group>();
        foreach (var (name, pools) in file.Groups)
        {
            groups.Add(new Group(name, pools, PooledPrevalence.Estimate(pools, method, request.Cancellation)));
            request.Progress?.Report((double)groups.Count / file.Groups.Count);
        }

        return new PrevalenceReport(file, method, groups, request.Has("by"));
    }

    public override Table ToTable()
    {
        var table = new Table(
            ("name", "Group"), ("pools", "Pools"), ("positivePools", "Positive"), ("items", "Items"),
            ("estimate", "Prevalence"), ("lower", "Lower"), ("upper", "Upper"));
        foreach (var group in groups)
        {
            table.Add(
                group.Name, Cell.Count(group.Pools), Cell.Count(group.PositivePools), Cell.Count(group.Items),
                Cell.Percent(group.Estimate.Value), Cell.Percent(group.Estimate.Lower), Cell.Percent(group.Estimate.Upper));
        }

        return table;
    }

    protected override void WriteDetail(TextWriter writer)
    {
        if (groups.Count > 1)
        {
            ToTable().WriteText(writer);
            writer.WriteLine();
        }

        var estimator = method.Estimator == PrevalenceEstimator.Mle ? "Maximum likelihood estimate" : "Firth's bias-corrected estimate";
        var interval = (groups is [var only] ? only.Estimate.Interval : method.Interval) switch
        {
            PrevalenceInterval.Likelihood => "likelihood-ratio",
            PrevalenceInterval.Exact => "exact",
            PrevalenceInterval.Score => "score",
            _ => "skew-corrected score",
        };
        var test = method is { Sensitivity: 1, Specificity: 1 }
            ? "a perfect test"
            : $"a test with sensitivity {Show.Percent(method.Sensitivity, 6)} and specificity {Show.Percent(method.Specificity, 6)}";
        writer.Paragraph($"{estimator} and {interval} interval, for {test}.");
    }

    protected override void WriteAnswer(Utf8JsonWriter json)
    {
        json.WriteString("estimator", Estimators.Single(choice => choice.Value == method.Estimator).Word);
        json.WriteString("interval", Word(method.Interval));
        json.Number("confidence", method.Confidence);
        json.Number("sensitivity", method.Sensitivity);
        json.Number("specificity", method.Specificity);
        json.Objects("groups", groups, group =>
        {
            json.WriteString("name", group.Name);
            json.WriteNumber("pools", group.Pools);
            json.WriteNumber("positivePools", group.PositivePools);
            json.Number("items", group.Items);
            json.Number("estimate", group.Estimate.Value);
            json.Number("lower", group.Estimate.Lower);
            json.Number("upper", group.Estimate.Upper);
            json.WriteString("interval", Word(group.Estimate.Interval));
        });
    }

    private static string Word(PrevalenceInterval interval) => Intervals.Single(choice => choice.Value == interval).Word;

    private string Describe(Group group) =>
        $"{Show.Percent(group.Estimate.Value)} ({Show.Percent(method.Confidence, 7)} interval {Show.Percent(group.Estimate.Lower)} to "
        + $"{Show.Percent(group.Estimate.Upper)}), from {Show.Count(group.PositivePools)} positive of {Show.Count(group.Pools)} "
        + (group.Pools == 1 ? "pool" : "pools");

    private sealed record Group(string Name, PoolCount[] Counts, PrevalenceEstimate Estimate)
    {
        public long Pools => Counts.Sum(count => count.Pools);

        public long PositivePools => Counts.Sum(count => count.PositivePools);

        public double Items => Counts.Sum(count => (double)count.Size * count.Pools);
    }
}
