using PoolCut.Files.Cells;
using PoolCut.Files.Instruments;
using PoolCut.Files.Labels;
using PoolCut.Notices;
using PoolCut.Runs;

namespace PoolCut.Files.Runs.Input;

/// <summary>Turns the rows of one well into what its markers show.</summary>
internal sealed class WellReader
{
    private readonly Calling calling;
    private readonly IReadOnlyList<Marker> targets;
    private readonly Marker? control;
    private readonly RemarkJudge judge;

    /// <summary>Null if there is one disease.</summary>
    private readonly DiseaseReader? several;

    /// <summary>Settles the targets, from what was given or else from the rows.</summary>
    /// <exception cref="PoolCutException">The rows do not settle them, or lack a marker altogether.</exception>
    public WellReader(Calling calling, List<ResultRow> rows, List<Notice> notices, bool isCorrection = false)
    {
        this.calling = calling;
        var kinds = rows.Where(row => row.Label is not null).DistinctBy(row => (row.File, row.Label)).ToList();
        targets = calling.Targets.Count > 0 ? calling.Targets : TargetsOf(kinds, notices);
        control = calling.InternalControl ?? ControlOf(kinds, notices);
        several = calling.Diseases.Count > 0 ? new(calling, targets, control) : null;
        var names = calling.Diseases.Select((name, index) => new Marker(name, Disease: index));
        judge = new(targets.Concat(names).ToLookup(marker => marker.Disease), notices);
        if (control is not null && rows.Exists(row => row is { Label: null, IsBlank: false, Well.Result: null }))
            notices.Add(new InternalControlUnseen(control.Name));
        if (several is not null)
            several.Check(rows, mayBePartial: isCorrection, notices);
        else if (kinds.Count > 0)
            CheckMarkers(kinds, notices);
        if (rows.FindAll(row => calling.IsAtCutoff(row.Well.Ct) && !row.Well.IsOmitted) is [_, ..] borderline)
            notices.Add(new CtAtCutoff(borderline));
    }

    /// <summary>The Ct values of a well, as in <c>N1=24.871 N2=25.306</c>.</summary>
    public static string Evidence(IEnumerable<ResultRow> rows) => string.Join(' ', rows
        .Where(row => row.Evidence.Length > 0)
        .Select(row => $"{row.Label ?? "Ct"}={row.Evidence}"));

    /// <summary>A test's finding for each disease, which is pending where its rows lack something.</summary>
    /// <exception cref="PoolCutException">The rows contradict each other, or themselves.</exception>
    public Finding[] Call(IReadOnlyList<ResultRow> rows)
    {
        SharedFilter.Check(rows, targets.Append(control).OfType<Marker>());
        return judge.Judge(rows, Read(rows).CallEach());
    }

    /// <summary>The rows that show a target of the disease.</summary>
    public IEnumerable<ResultRow> SignalsOf(IReadOnlyList<ResultRow> rows, int disease) => rows.Where(row =>
        targets.Any(target => target.Disease == disease && row.IsOf(target))
        && WellSignals.IsSignal(row.State(calling)));

    /// <summary>Whether a plate's controls of one kind all pass; null if they have no result.</summary>
    public bool? Passes(IEnumerable<List<ResultRow>> wells, ControlKind kind)
    {
        // Without template, an internal control that passes is one that does not show.
        ResultRow AsMeant(ResultRow row) => kind == ControlKind.NoTemplate && row.Well is { IsPass: true, Ct: null }
            ? row with { Well = row.Well with { Result = Outcome.Negative } }
            : row;
        var meant = wells.Select(rows => rows.ConvertAll(AsMeant)).ToList();
        var passes = several is not null ? several.Passes(meant, kind) : AllPass(meant, kind);
        if (passes != false)
            RemarkJudge.CheckPassed(meant.SelectMany(rows => rows), kind);
        return passes;
    }

    /// <summary>With one disease, a row without a target gives its result outright.</summary>
    private WellSignals Read(IReadOnlyList<ResultRow> rows)
    {
        if (several is not null)
            return several.Read(rows);
        var measured = rows.Where(row => targets.Any(row.IsOf)).ToList();
        if (measured.Count == 0)
            return new([[ResultRow.Agreed(rows.Where(row => row.Label is null), calling)]], InternalControl: null);
        if (rows.FirstOrDefault(row => row.Label is null && row.State(calling) != MarkerState.Missing) is { } bare)
            throw new PoolCutException(new RowsDisagree(measured[0], bare));

        var internalControl = control is null ? (MarkerState?)null : StateOf(rows, control);
        return new([[.. targets.Select(target => StateOf(rows, target))]], internalControl);
    }

    private bool? AllPass(List<List<ResultRow>> wells, ControlKind kind)
    {
        var passes = wells.Select(rows => Read(rows).Passes(kind)).OfType<bool>().ToList();
        return passes.Count > 0 ? !passes.Contains(false) : null;
    }

    /// <summary>Each marker must be in the files, and no row may be of two.</summary>
    private void CheckMarkers(List<ResultRow> kinds, List<Notice> notices)
    {
        var markers = targets.Append(control).OfType<Marker>().ToList();
        var labels = kinds.Select(row => row.Label!).Distinct().ToList();
        if (markers.Find(marker => !kinds.Exists(row => row.IsOf(marker))) is { } absent)
            throw new PoolCutException(new MarkerNotInFiles(absent.Name, labels));
        if (kinds.Find(row => markers.Count(row.IsOf) > 1) is { } shared)
            throw new PoolCutException(new RowOfSeveralMarkers(shared));
        var unused = kinds.Where(row => !markers.Exists(row.IsOf)).Select(row => row.Label!).Distinct().ToList();
        if (unused.Count > 0)
            notices.Add(new TargetsUnused(unused));
    }

    /// <summary>To pass over an evident internal control would call a well that failed negative.</summary>
    private Marker? ControlOf(List<ResultRow> kinds, List<Notice> notices)
    {
        var others = kinds.Where(row => !targets.Any(row.IsOf)).Select(row => row.Label!);
        if (others.FirstOrDefault(LabelWords.IsInternalControl) is not { } name)
            return null;
        notices.Add(new InternalControlAssumed(name));
        return new(name);
    }

    private bool IsPlainOrControl(ResultRow row) => row.Label == MarkerColumns.PlainTarget
        || LabelWords.IsInternalControl(row.Label!)
        || (calling.InternalControl is { } given && row.IsOf(given));

    private MarkerState StateOf(IReadOnlyList<ResultRow> rows, Marker marker) =>
        ResultRow.Agreed(rows.Where(row => row.IsOf(marker)), calling);

    /// <summary>
    /// An internal control must never be taken for a target, nor one of several targets for the only one.
    /// </summary>
    private List<Marker> TargetsOf(List<ResultRow> kinds, List<Notice> notices)
    {
        if (calling.Diseases.Count > 0)
            return [.. calling.Diseases.Select((name, index) => new Marker(name, Disease: index))];
        if (kinds.Count == 0)
            return [];
        if (kinds.Exists(row => row.Label == MarkerColumns.PlainTarget) && kinds.TrueForAll(IsPlainOrControl))
            return [new Marker(MarkerColumns.PlainTarget)];

        var given = calling.InternalControl;
        var labels = kinds.Where(row => given is null || !row.IsOf(given)).Select(row => row.Label!)
            .Distinct(StringComparer.OrdinalIgnoreCase).ToList();
        var isPlain = labels.Count == 1 || (labels.Count > 1 && given is not null);
        if (!isPlain || kinds.Exists(row => row.IsOfOneFilter) || labels.Exists(LabelWords.IsInternalControl))
            throw new PoolCutException(new TargetsNeeded([.. kinds.Select(row => row.Label!).Distinct()]));
        notices.Add(new TargetsAssumed(labels));
        return labels.ConvertAll(label => new Marker(label));
    }
}
