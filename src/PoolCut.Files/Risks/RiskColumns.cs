using PoolCut.Files.Columns;
using PoolCut.Runs;
using static PoolCut.Files.Columns.Roles;

namespace PoolCut.Files.Risks;

/// <summary>The columns of a list of samples, or of a table of classes with their shares or counts.</summary>
/// <param name="Name">Of the samples; in a table of classes, of those, if they have names.</param>
/// <param name="Risk">The risks.</param>
internal sealed record RiskColumns(Column? Name, Column Risk)
{
    private static readonly ColumnRole SampleRole = new("sample", "names of samples")
    {
        Setting = RunSettings.SampleColumn,
        Names = [.. LabelRoles.Sample.Names, .. Words("samplebarcode tubeid tubecode tubebarcode")],
        LoneHints = Words("barcode barcodes tube id accession"),
    };

    /// <summary>These head names in a list of samples, but may not in a table of classes.</summary>
    private static readonly ColumnRole LooseSampleRole = SampleRole with
    {
        Names = Words("samples specimens"),
        LoneHints = Words("name patient patientid person subject subjectid individual item"),
    };

    private static readonly ColumnRole RiskRole = new("risk", "risks")
    {
        Setting = RiskSettings.RiskColumn,
        Names = Words("risk risks riskpercent riskpct probability risiko risque riesgo rischio risco"),
        Hints = Words("risk probability prob prevalence positivity risiko risque"),
        LoneHints = Words("p"),
        Vetoes = Words("class group level category band tier score ratio relative odds factor id negative flag"),
    };

    private static readonly ColumnRole ClassRole = new("class", "classes")
    {
        Setting = RiskSettings.ClassColumn,
        Names = Words("class riskclass riskgroup risklevel riskcategory riskband klasse classe clase"),
        LoneHints = Words("group category stratum tier"),
    };

    private static readonly ColumnRole ShareRole = new("share", "shares of the samples")
    {
        Names = Words("share shares proportion fraction anteil"),
        Hints = Words("share proportion"),
        LoneHints = Words("percent percentage percentsamples"),
    };

    private static readonly ColumnRole CountRole = new("count", "numbers of samples")
    {
        Setting = RiskSettings.CountColumn,
        Names = Words("count counts n number samples specimens people patients anzahl samplecount"),
    };

    /// <summary>Words in a header which say that its numbers are no chances of being positive.</summary>
    private static readonly string[] OtherMeasures = Words("score ratio relative odds logit negative");

    /// <summary>In a list of samples, their classes.</summary>
    public Column? Class { get; private init; }

    public Column? Share { get; private init; }

    public Column? Count { get; private init; }

    /// <summary>In a list of samples, the header of what looks like counts, which such a list has no use for.</summary>
    public string? UnusedCount { get; private init; }

    public bool MayHoldNoChances => Array.Exists(OtherMeasures, Risk.Name.Has);

    public bool AreClasses => (Share ?? Count) is not null;

    public static ColumnRole[] RolesOf(RiskOptions options) =>
    [
        SampleRole.At(options.SampleColumn), RiskRole.At(options.RiskColumn), ClassRole.At(options.ClassColumn),
        ShareRole, CountRole.At(options.CountColumn),
    ];

    public static RiskColumns Find(ColumnChooser columns)
    {
        var risk = columns.Require(RiskRole);
        if (SampleColumn(columns) is { } sample)
        {
            var counts = columns.Glance(CountRole with { Names = ["count", "counts", "n", "samplecount"] });
            return new(sample, risk) { Class = columns.Find(ClassRole), UnusedCount = counts?.Header };
        }

        var count = columns.Find(CountRole);
        var share = count is null ? columns.Find(ShareRole) : null;
        return new(columns.Find(ClassRole) ?? columns.Find(ClassRole with { Names = ["name"] }), risk)
        {
            Count = count,
            Share = count is null && share is null ? throw new PoolCutException(new NeitherSamplesNorClasses()) : share,
        };
    }

    /// <summary>Null for a table of classes.</summary>
    private static Column? SampleColumn(ColumnChooser columns)
    {
        if (columns.Glance(CountRole) is { Role.Given: not null })
            return null;

        // "Sample count" also fits the role of names.
        var named = columns.Glance(SampleRole);
        var isCount = named is { Role.Given: null } && named.Name.Has("count");
        if (named is not null)
            return isCount ? null : columns.Find(SampleRole);
        if (columns.Glance(LooseSampleRole) is not { } loose || columns.Glance(ShareRole) is not null)
            return null;

        var count = columns.Glance(CountRole);
        var areCounts = count is not null
            && (count.Index != loose.Index || columns.Glance(ClassRole) is not null)
            && columns.Sample(count).TrueForAll(cell => cell.Length == 0 || char.IsAsciiDigit(cell[0]));
        return areCounts ? null : columns.Claim(loose);
    }
}
