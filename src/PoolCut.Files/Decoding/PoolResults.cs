using PoolCut.Decoding;
using PoolCut.Files.Cells;
using PoolCut.Files.Instruments;
using PoolCut.Files.Runs.Input;
using PoolCut.Notices;
using PoolCut.Runs;

namespace PoolCut.Files.Decoding;

/// <summary>Joins rows of results to the pools of a matrix, and calls each as a run calls its wells.</summary>
/// <param name="rows">Of exports or plain tables.</param>
/// <param name="calling">The cut-off, the targets and the internal control.</param>
internal sealed class PoolResults(List<ResultRow> rows, Calling calling)
{
    /// <summary>All that the rows are called, which includes their controls.</summary>
    public IReadOnlySet<string> Names => rows.Select(NameOf).ToHashSet();

    /// <summary>A finding for each pool. All are invalid on a plate where a control failed.</summary>
    /// <exception cref="PoolCutException">A row is of no pool, or two rows of one pool disagree.</exception>
    public Finding[] Call(PoolingMatrix matrix, List<Notice> notices)
    {
        calling.Check();
        var pools = matrix.Pools.ToHashSet();
        var isOfPool = rows.ToLookup(row => pools.Contains(NameOf(row)));
        var controls = ControlsAmong(isOfPool[false], matrix, notices);
        if (!isOfPool[true].Any())
            throw new PoolCutException(new NoPoolHasResult(matrix.Pools));

        List<ResultRow> used = [.. isOfPool[true], .. controls];
        var reader = new WellReader(calling, used, notices);
        if (calling.Cutoff is null && used.Exists(row => row.RestsOnCutoff))
            notices.Add(new CutoffAssumed());

        var voided = VoidedPlates(controls, reader, notices);
        var byPool = isOfPool[true].ToLookup(NameOf);
        return [.. matrix.Pools.Select(pool => FindingOf([.. byPool[pool]]))];

        // A control or a pool that names no plate may be on any.
        bool IsVoid(ResultRow row) => voided.Exists(plate => plate is null || (row.Well.Plate ?? plate) == plate);

        Finding FindingOf(List<ResultRow> well) =>
            well.Exists(IsVoid) ? Finding.Invalid : reader.Call(well)[0];
    }

    /// <summary>A well without a name goes by its place, since a matrix may call its pools so.</summary>
    private static string NameOf(ResultRow row) => row.Well.Sample ?? row.Well.Position ?? "";

    /// <summary>Of the rows that are no pool, one with a name must be a control or a standard.</summary>
    private static List<ResultRow> ControlsAmong(
        IEnumerable<ResultRow> others, PoolingMatrix matrix, List<Notice> notices)
    {
        var isControl = others.ToLookup(row => ControlKinds.Of(row.Well) is not null);
        var unknown = isControl[false].Where(row => row.Well.Task == WellTask.Sample).ToList();
        if (unknown.Find(row => row.Well.Sample is not null) is { } stranger)
            throw new PoolCutException(new ResultOfUnknownPool(stranger, matrix.Pools));
        if (unknown.FindAll(row => row.Well.Ct is not null || row.Well.Result == Outcome.Positive) is [_, ..] strays)
            notices.Add(new StraySignals(strays));
        return [.. isControl[true]];
    }

    private static List<string?> VoidedPlates(List<ResultRow> controls, WellReader reader, List<Notice> notices)
    {
        var failed = controls
            .GroupBy(row => (row.Well.Plate, row.Well.Position, row.Well.Sample))
            .Where(well => reader.Passes([[.. well]], ControlKinds.Of(well.First().Well)!.Value) == false)
            .Select(well => well.First())
            .ToList();
        if (failed.Count > 0)
            notices.Add(new ControlsVoidPools(failed.ConvertAll(NameOf)));
        return failed.ConvertAll(row => row.Well.Plate);
    }
}
