using System.Globalization;
using PoolCut.Files.Cells;
using PoolCut.Files.Instruments;
using PoolCut.Notices;
using PoolCut.Runs;

namespace PoolCut.Files.Runs.Input;

/// <summary>One row of results, with the file that it is in.</summary>
internal sealed record ResultRow(string File, RunDetails Details, Well Well)
{
    /// <summary>The target, or else the dye; null in a plain table.</summary>
    public string? Label => Well.Target ?? Well.Dye;

    /// <summary>What the file calls its well.</summary>
    public string Name => Well.Sample ?? Well.Position ?? "";

    public string Place => $"{UserText.Quoted(File)}, row {Well.Row}";

    /// <summary>Its column, to follow other words; empty unless the row has several of results.</summary>
    public string Under => Well.Header is { } header ? $" under {UserText.Quoted(header)}" : "";

    /// <summary>Whether its file holds one filter only, so that the other targets are in other files.</summary>
    public bool IsOfOneFilter => Details.Filter is not null;

    /// <summary>Whether the cut-off decides it.</summary>
    public bool RestsOnCutoff => Well is { Ct: not null, Result: null or Outcome.Missing };

    /// <summary>Whether it gives neither a word nor a value.</summary>
    public bool IsBlank => Well is { Signal: Signal.Missing, Result: null or Outcome.Missing };

    /// <summary>Its Ct value for the record, unrounded so that it bears out the call; empty if it has none.</summary>
    public string Evidence => Well.Ct?.ToString(CultureInfo.InvariantCulture) ?? "";

    /// <summary>Whether the instrument doubts its own call, as the LightCycler does with a question mark.</summary>
    private bool IsDoubted => Well.Flag is { } flag
        && (flag.StartsWith('?') || flag.Contains("uncertain", StringComparison.OrdinalIgnoreCase));

    /// <summary>What a column such as "status" says, if it holds a word for a result.</summary>
    private Outcome? Status => Well.Flag is { } flag ? CellWords.Result(flag) : null;

    /// <summary>Every row of an export or a plain table. The stream stays open.</summary>
    /// <exception cref="PoolCutException">The file is faulty. The refusal names it.</exception>
    public static List<ResultRow> ReadAll(
        string name,
        Stream stream,
        CtOptions options,
        Calling calling,
        List<Notice> notices,
        CancellationToken cancellation)
    {
        try
        {
            var file = WellFile.Read(stream, options, calling, cancellation);
            notices.AddRange(file.Notices);
            return [.. file.Wells.Select(well => new ResultRow(name, file.Run, well))];
        }
        catch (PoolCutException e)
        {
            throw new PoolCutException(new InResultFile(name, e.Refusal), e);
        }
    }

    /// <summary>A well may be in several rows or files, if all that give a result give the same.</summary>
    public static MarkerState Agreed(IEnumerable<ResultRow> rows, Calling calling)
    {
        var given = rows.Where(row => row.State(calling) != MarkerState.Missing).ToList();
        if (given is not [var first, ..])
            return MarkerState.Missing;
        var state = first.State(calling);
        return given.Find(row => row.State(calling) != state) is { } other
            ? throw new PoolCutException(new RowsDisagree(first, other))
            : state;
    }

    /// <summary>
    /// Whether the row is of a marker. A row that names no target is known by its dye; in a file of one filter, the
    /// target may also be a word of the file's name.
    /// </summary>
    public bool IsOf(Marker marker)
    {
        if (Well.Target is { } target && AreAlike(target, marker.Name))
            return true;
        if (Well.Target is not null || Well.Dye is not { } dye)
            return false;
        var dyes = dye.Split('/', '(', ')').Append(dye);
        if (marker.Dye.Length > 0)
            return dyes.Any(name => AreAlike(name, marker.Dye));
        var words = IsOfOneFilter ? Path.GetFileNameWithoutExtension(File).Split('-', '_', ' ', '.') : [];
        return dyes.Concat(words).Any(name => AreAlike(name, marker.Name));
    }

    /// <exception cref="PoolCutException">Its word and its Ct value disagree, or the value leaves it open.</exception>
    public MarkerState State(Calling calling)
    {
        if (Well.IsOmitted)
            return MarkerState.Omitted;
        var measured = Measured(calling);
        return Well.Result switch
        {
            Outcome.Negative when Well.Ct is { } ct && calling.IsSignal(ct) => throw Contradiction(calling),
            Outcome.Negative when measured is MarkerState.Failed or MarkerState.Doubtful => measured,
            Outcome.Negative => MarkerState.Absent,
            Outcome.Positive when measured == MarkerState.Absent => throw Contradiction(calling),
            Outcome.Positive when measured == MarkerState.Failed => measured,
            Outcome.Positive => MarkerState.Present,
            Outcome.Inconclusive => MarkerState.Doubtful,
            Outcome.Invalid => MarkerState.Failed,
            _ => measured,
        };
    }

    private static bool AreAlike(string a, string b) => Folding.Fold(a) is [_, ..] name && name == Folding.Fold(b);

    private MarkerState Measured(Calling calling) => Well switch
    {
        _ when Status == Outcome.Invalid => MarkerState.Failed,
        _ when Status == Outcome.Inconclusive => MarkerState.Doubtful,
        { SilentUntil: { } bound } when calling.Cutoff is { } cutoff && bound < cutoff =>
            throw new PoolCutException(new BoundUnderCutoff(this, bound, cutoff)),
        { Ct: { } ct } when !calling.IsSignal(ct) => MarkerState.Absent,
        { Signal: Signal.Missing } => MarkerState.Missing,
        { Signal: Signal.Invalid } => MarkerState.Failed,
        _ when IsDoubted => MarkerState.Doubtful,
        { Signal: Signal.Amplified } => MarkerState.Present,
        _ => MarkerState.Absent,
    };

    private PoolCutException Contradiction(Calling calling) =>
        new(new WordContradictsCt(this, calling.Cutoff ?? Calling.UsualCutoff));
}
