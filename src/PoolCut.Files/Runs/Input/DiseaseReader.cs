using PoolCut.Files.Cells;
using PoolCut.Files.Instruments;
using PoolCut.Notices;
using PoolCut.Runs;

namespace PoolCut.Files.Runs.Input;

/// <summary>
/// Reads the wells of a run of several diseases. A row is of one of a disease's targets, or bears the disease's own
/// name and gives its result outright.
/// </summary>
/// <param name="calling">The cut-off, and the names of the diseases.</param>
/// <param name="targets">Each disease has at least one.</param>
/// <param name="control">The internal control; null if there is none.</param>
internal sealed class DiseaseReader(Calling calling, IReadOnlyList<Marker> targets, Marker? control)
{
    private readonly List<Marker> names = [.. calling.Diseases.Select((name, index) => new Marker(name, "", index))];

    /// <summary>Refuses files that lack a disease or a marker altogether, and tells of rows that are of none.</summary>
    /// <param name="rows">All rows of the files.</param>
    /// <param name="mayBePartial">Whether the files may leave a disease out, as a correction may.</param>
    /// <param name="notices">Where to tell.</param>
    public void Check(List<ResultRow> rows, bool mayBePartial, List<Notice> notices)
    {
        var kinds = rows.Where(row => row.Label is not null).DistinctBy(row => (row.File, row.Label)).ToList();
        var labels = kinds.Select(row => row.Label!).Distinct().ToList();
        var markers = targets.Append(control).OfType<Marker>().ToList();
        if (kinds.Find(row => markers.Count(row.IsOf) > 1) is { } shared)
            throw new PoolCutException(new RowOfSeveralMarkers(shared));

        bool IsThere(Marker marker) => kinds.Exists(row => row.IsOf(marker));
        var absent = targets.FirstOrDefault(target => !IsThere(target) && !IsThere(names[target.Disease]));
        if (absent is not null && kinds.Count > 0 && !mayBePartial)
            throw new PoolCutException(new DiseaseNotInFiles(names[absent.Disease].Name, absent.Name, labels));
        if (control is not null && !IsThere(control) && rows.Exists(row => row.Label is not null && IsMeasured(row)))
            throw new PoolCutException(new MarkerNotInFiles(control.Name, labels));

        var unused = kinds.Where(row => !markers.Concat(names).Any(row.IsOf)).Select(row => row.Label!).Distinct();
        if (unused.ToList() is [_, ..] others)
            notices.Add(new TargetsOfNoDisease(others));
    }

    /// <summary>A result in words has had its internal control checked, unless the well gives that too.</summary>
    /// <exception cref="PoolCutException">A result names no disease, or the rows disagree.</exception>
    public WellSignals Read(IReadOnlyList<ResultRow> rows)
    {
        var diseases = names.ConvertAll(name => StatesOf(rows, name));
        var bare = rows.Where(row => row.Label is null && row.State(calling) != MarkerState.Missing).ToList();
        if (bare.Count > 0 && ResultRow.Agreed(bare, calling) is MarkerState.Failed or MarkerState.Omitted)
            return new([.. names.Select(_ => new[] { bare[0].State(calling) })], InternalControl: null);
        if (bare.Count > 0)
            CheckOverall(bare[0], rows, diseases);

        var needsControl = control is not null && rows.Any(row => row.IsOf(control) || IsMeasured(row));
        return new(diseases, needsControl ? StateOf(rows, control!) : null);
    }

    /// <summary>
    /// Whether a plate's controls of one kind are as they must be. It is null if none fails but a disease has no
    /// result. A positive control whose name holds a disease's is held to that disease alone.
    /// </summary>
    public bool? Passes(IEnumerable<List<ResultRow>> wells, ControlKind kind)
    {
        var passed = new HashSet<int>();
        foreach (var rows in wells)
        {
            var signals = Read(rows);
            var own = kind == ControlKind.Positive ? NamedIn(rows[0].Well) : [];
            foreach (var disease in (own.Count > 0 ? own : names).Select(name => name.Disease))
            {
                var states = signals.Diseases[disease];
                if (states.All(state => state == MarkerState.Missing))
                    continue;
                if ((signals with { Diseases = [states] }).Passes(kind) == false)
                    return false;
                passed.Add(disease);
            }
        }

        return passed.Count == names.Count ? true : null;
    }

    private static bool IsMeasured(ResultRow row) => row is { IsBlank: false, Well.Result: null or Outcome.Missing };

    /// <summary>A name that PoolCut gave holds the run's, which may be anything.</summary>
    private List<Marker> NamedIn(Well control) => WellJoin.IsPlannedControl(control.Sample ?? "")
        ? []
        : names.FindAll(name => ControlKinds.IsFor(control.Sample ?? "", name.Name));

    /// <summary>Where both the targets and the disease have results, a clear call needs all alike.</summary>
    private MarkerState[] StatesOf(IReadOnlyList<ResultRow> rows, Marker disease)
    {
        MarkerState[] measured =
            [.. targets.Where(target => target.Disease == disease.Disease).Select(target => StateOf(rows, target))];
        var outright = StateOf([.. rows.Where(row => !targets.Any(row.IsOf))], disease);
        if (outright == MarkerState.Missing)
            return measured;
        return [.. measured.Where(state => state != MarkerState.Missing), outright];
    }

    private MarkerState StateOf(IReadOnlyList<ResultRow> rows, Marker marker) =>
        ResultRow.Agreed(rows.Where(row => row.IsOf(marker)), calling);

    /// <summary>One result for the whole well decides nothing, but must not contradict the diseases' own.</summary>
    private void CheckOverall(ResultRow overall, IReadOnlyList<ResultRow> rows, List<MarkerState[]> states)
    {
        if (states.SelectMany(own => own).All(state => state == MarkerState.Missing))
            throw new PoolCutException(new ResultOfNoDisease(overall, calling.Diseases));
        var showing = names.FindAll(name => states[name.Disease].Any(WellSignals.IsSignal));
        var isNegative = overall.State(calling) == MarkerState.Absent;
        if (isNegative != showing.Count > 0)
            return;

        var meant = isNegative ? showing : names;
        var markers = targets.Concat(names).Where(marker => meant.Contains(names[marker.Disease]));
        var headers = rows.Where(row => markers.Any(row.IsOf)).Select(row => row.Well.Header).OfType<string>();
        throw new PoolCutException(
            new OverallDisagrees(overall, isNegative, meant.ConvertAll(name => name.Name), [.. headers]));
    }
}
