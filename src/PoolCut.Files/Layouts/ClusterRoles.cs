using PoolCut.Files.Columns;
using static PoolCut.Files.Columns.Roles;

namespace PoolCut.Files.Layouts;

/// <summary>The roles of the columns of a table of clusters, with the headers that the user gave.</summary>
internal sealed class ClusterRoles(ClusterOptions options)
{
    /// <summary>Those that name people, and not only their samples.</summary>
    public static readonly ColumnRole Person = new("person", "names of people")
    {
        Names =
        [
            .. Words("patient person subject participant individual member resident student employee animal donor")
                .SelectMany(who => new[] { who, who + "id", who + "name", who + "code", "id" + who }),
            .. Words("mrn medicalrecord nhs pid ssn fullname patid patientennummer"),
        ],
        Vetoes = Words("surname lastname address phone room age birth dob"),
    };

    private static readonly ColumnRole Run = new("run", "runs")
    {
        Names = [.. LabelRoles.Plate.Names, .. Words("run runid batch batchid round visit wave")],
    };

    /// <summary>What a cluster lies within, so that a name under two such values may be of two clusters.</summary>
    public static readonly ColumnRole[] Occasions =
    [
        Date,
        Run,
        new("site", "sites") { Names = Words("site siteid sitename village school farm lab clinic") },
    ];

    private const string Kinds = "household hh family cluster pool group haushalt familie menage foyer hogar";

    private static readonly ColumnRole Cluster = new("cluster", "each sample's household, pool or cluster")
    {
        Setting = FileSettings.ClusterColumn,
        Names = [.. Words(Kinds).SelectMany(kind => new[] { kind, kind + "id" }), .. LabelRoles.PoolId.Names],
        Hints = Words("household hh cluster pool family haushalt"),
        LoneHints = Words("address home herd flock litter pen cage class classroom room ward dorm team bubble"),
        Vetoes = Words("size result res status ct cq pos positiv negativ members count type history income surname"),
    };

    private static readonly ColumnRole Members = Tests with
    {
        Name = "size",
        Meaning = "the number of samples in each cluster",
        Setting = FileSettings.SizeColumn,
        Names = [.. Tests.Names, .. Words("size members"), .. Words(Kinds).Select(kind => kind + "size")],
        Hints = [.. Tests.Hints, .. Words("size members people persons residents")],
    };

    /// <summary>A pool's result may stand beside the sample's own.</summary>
    private static readonly ColumnRole OwnResult = Result with
    {
        Meaning = "each sample's own result",
        Names = [.. Result.Names.Except(["poolresult"]), .. Words("individualresult singleresult sampleresult")],
        LoneHints = Words("call positive ispositive pos detected infected"),
        Vetoes = [.. Result.Vetoes, .. Words(Kinds)],
    };

    /// <summary>One, or as many as the user gave.</summary>
    public ColumnRole[] Names { get; } = options.ClusterColumns.Count > 0
        ? Cluster.Each(options.ClusterColumns)
        : [Cluster];

    /// <summary>For a row that is a sample.</summary>
    public ResultRoles OfSample { get; } =
        new(Tests.At(options.TestsColumn), Positives, Negatives, OwnResult.At(options.ResultColumn));

    /// <summary>For a row that is a cluster.</summary>
    public ResultRoles OfCluster { get; } = new(
        Members.At(options.SizeColumn),
        Positives.At(options.PositivesColumn),
        Negatives.At(options.NegativesColumn),
        OwnResult);

    /// <summary>How many clusters such a row stands for.</summary>
    public ColumnRole Frequency { get; } = new ColumnRole(Tests.Name, "the number of clusters")
    {
        Setting = FileSettings.TestsColumn,
        Names = Words("households families clusters pools groups frequency freq"),
        LoneHints = Words("count n"),
    }.At(options.TestsColumn);

    public ColumnRole[] All =>
        [.. Names, OfSample.Result, OfCluster.Tests, OfCluster.Positives, OfCluster.Negatives, Frequency, Ct];

    public static bool IsOfTime(ColumnName header) => Date.Suggests(header) || Run.Suggests(header);

    public static bool IsOfWholeCluster(ColumnName header) => Array.Exists(Words(Kinds), header.Has);
}
