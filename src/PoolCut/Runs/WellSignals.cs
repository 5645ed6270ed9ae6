namespace PoolCut.Runs;

/// <summary>What one marker shows in one well.</summary>
internal enum MarkerState
{
    /// <summary>The file has no result for it.</summary>
    Missing,

    /// <summary>The operator left the well out of the analysis.</summary>
    Omitted,

    /// <summary>No signal, or one that does not beat the cut-off.</summary>
    Absent,
    Present,
    Doubtful,
    Failed,
}

internal enum ControlKind
{
    /// <summary>Must show nothing.</summary>
    NoTemplate,

    /// <summary>Must show every marker.</summary>
    Positive,

    /// <summary>Must show the internal control, and no target.</summary>
    Extraction,

    /// <summary>Of no stated kind. It must show no target.</summary>
    Negative,
}

/// <summary>What a well shows.</summary>
/// <param name="Diseases">For each disease, the states of its targets.</param>
/// <param name="InternalControl">Null if the assay has none, or the result was given in words.</param>
internal sealed record WellSignals(IReadOnlyList<MarkerState[]> Diseases, MarkerState? InternalControl)
{
    private IEnumerable<MarkerState> Targets => Diseases.SelectMany(targets => targets);

    private IEnumerable<MarkerState> All => InternalControl is { } state ? Targets.Append(state) : Targets;

    public static bool IsSignal(MarkerState state) => state is MarkerState.Present or MarkerState.Doubtful;

    /// <summary>A finding for each disease, which is pending where the well lacks something that it needs.</summary>
    public Finding[] CallEach() => [.. Diseases.Select(Call)];

    /// <summary>Whether a control is as it must be; null if it has no result at all. An omitted one fails.</summary>
    public bool? Passes(ControlKind kind)
    {
        if (All.All(state => state == MarkerState.Missing))
            return null;
        var isClean = Targets.All(state => state == MarkerState.Absent);
        return kind switch
        {
            ControlKind.Positive => All.All(state => state == MarkerState.Present),
            ControlKind.NoTemplate => isClean && InternalControl is null or MarkerState.Absent,
            ControlKind.Extraction => isClean && InternalControl is null or MarkerState.Present,
            _ => isClean,
        };
    }

    /// <summary>
    /// All targets give positive, some inconclusive, and none negative if the internal control works.
    /// </summary>
    private Finding Call(MarkerState[] targets)
    {
        if (targets.Length == 0 || targets.Any(state => state is MarkerState.Missing or MarkerState.Omitted))
            return Finding.Pending;
        if (targets.All(state => state == MarkerState.Present))
            return Finding.Positive;
        if (targets.Any(IsSignal))
            return Finding.Inconclusive;
        if (targets.Contains(MarkerState.Failed))
            return Finding.Invalid;
        return InternalControl switch
        {
            null or MarkerState.Present => Finding.Negative,
            MarkerState.Missing or MarkerState.Omitted => Finding.Pending,
            _ => Finding.Invalid,
        };
    }
}
