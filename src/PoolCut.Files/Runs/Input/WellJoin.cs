using System.Text.RegularExpressions;
using PoolCut.Files.Cells;
using PoolCut.Files.Instruments;
using PoolCut.Runs;

namespace PoolCut.Files.Runs.Input;

/// <summary>
/// One control well's rows, which may be in several files. The label tells it from others of its kind.
/// </summary>
internal sealed record ControlKey(Plate Plate, ControlKind Kind, string Label);

/// <summary>
/// Joins the rows of files to the run's tests and controls, and refuses any that is not where it should be.
/// </summary>
/// <param name="run">The run.</param>
/// <param name="givenPlate">The plate that the user says the files are of, if any.</param>
internal sealed partial class WellJoin(Run run, Plate? givenPlate)
{
    private readonly Dictionary<string, (Plate Plate, ControlWell Well)> plannedControls = run.Rounds
        .SelectMany(round => round.Plates)
        .SelectMany(plate => plate.Controls.Select(control => (Plate: plate, Well: control)))
        .ToDictionary(control => control.Well.Name, StringComparer.OrdinalIgnoreCase);

    public Dictionary<BenchTest, List<ResultRow>> Tests { get; } = [];

    public Dictionary<ControlKey, List<ResultRow>> Controls { get; } = [];

    /// <summary>Rows that are no test or control of the run, and yet show a signal.</summary>
    public List<ResultRow> Strays { get; } = [];

    /// <summary>Whether a name has the form that a run gives its controls.</summary>
    public static bool IsPlannedControl(string name) => ControlName().IsMatch(name);

    /// <summary>Adds one file. Its controls, unless they bear a plate's name, vouch for every plate in it.</summary>
    public void Add(List<ResultRow> rows)
    {
        var plates = new HashSet<Plate>();
        var others = rows.FindAll(row => !TryByName(row, plates));
        foreach (var stated in PlatesNamedIn(rows[0].Details).Append(givenPlate?.Name).OfType<string>())
        {
            var plate = run.FindPlate(stated);
            var other = plates.FirstOrDefault(found => found != plate);
            if (plate is null || other is not null)
                throw new PoolCutException(new FileOfOtherPlate(rows[0].File, stated, other?.Name));
            plates.Add(plate);
        }

        foreach (var row in others)
        {
            var own = run.FindPlate(row.Well.Plate ?? "");
            if (own is null && row.Well.Plate is { } foreign && PlateName().IsMatch(foreign))
                throw new PoolCutException(new FileOfOtherPlate(row.File, foreign, Found: null));
            AddUnplanned(row, own is null ? plates : [own], hasNames: others.Count < rows.Count);
        }
    }

    private static void Add<TKey>(Dictionary<TKey, List<ResultRow>> joined, TKey key, ResultRow row)
        where TKey : notnull
    {
        if (!joined.TryGetValue(key, out var rows))
            joined[key] = rows = [];
        rows.Add(row);
    }

    private static bool IsAt(ResultRow row, WellPosition well) => row.Well.Position == well.ToString();

    /// <summary>The names of plates, of this run or any other, that an export gives as its own.</summary>
    private static IEnumerable<string> PlatesNamedIn(RunDetails details) => new[] { details.Barcode, details.Name }
        .OfType<string>()
        .SelectMany(name => name.Split('\\', '/', '.', ' '))
        .Where(word => PlateName().IsMatch(word));

    private bool TryByName(ResultRow row, HashSet<Plate> plates)
    {
        var name = row.Well.Sample ?? "";
        if (run.FindTest(name) is { } test)
        {
            CheckPlace(row, test.Plate, test.Well);
            Add(Tests, test, row);
            plates.Add(test.Plate);
            return true;
        }

        if (!plannedControls.TryGetValue(name, out var control))
            return false;
        Add(Controls, new(control.Plate, control.Well.Kind, row.Well.Position ?? ""), row);
        plates.Add(control.Plate);
        return true;
    }

    private void CheckPlace(ResultRow row, Plate plate, WellPosition well)
    {
        var isOnOtherPlate = row.Well.Plate is { } name && PlateName().IsMatch(name) && run.FindPlate(name) != plate;
        if (isOnOtherPlate || (row.Well.Position is not null && !IsAt(row, well)))
            throw new PoolCutException(new RowInWrongPlace(row, plate.Name, well));
    }

    /// <summary>A row that bears none of the run's names: a control, a well without a name, or a stranger.</summary>
    /// <param name="row">The row.</param>
    /// <param name="plates">The plates that it may be on.</param>
    /// <param name="hasNames">Whether its file names the run's wells, so that one without a name is empty.</param>
    private void AddUnplanned(ResultRow row, HashSet<Plate> plates, bool hasNames)
    {
        var well = row.Well;
        var kind = ControlKinds.Of(well, run.Setup.Diseases);
        var isUnknown = kind is null && well.Task == WellTask.Sample;
        if (well.Sample is { } name && (isUnknown || ControlName().IsMatch(name)))
            throw new PoolCutException(new NotOfThisRun(row, run.Setup.Name, run.Current));
        if (isUnknown && well.Position is null && !row.IsBlank)
            throw new PoolCutException(new ResultOfNothing(row));
        if (plates.Count == 0)
            throw new PoolCutException(new PlateUnknown(row.File, run.Current.Plates[0].Name));

        var planned = plates.Count == 1 ? plates.First().Tests.Find(test => IsAt(row, test.Well)) : null;
        if (planned is not null && !isUnknown)
            throw new PoolCutException(new WellHoldsSomethingElse(row, planned.Name));
        if (isUnknown && !hasNames)
            kind = plates.First().Controls.FirstOrDefault(control => IsAt(row, control.Well))?.Kind;

        if (planned is not null && !hasNames)
            Add(Tests, planned, row);
        else if (kind is { } control)
            AddControl(row, control, plates);
        else if (well.Task != WellTask.Standard && (well.Ct is not null || well.Result == Outcome.Positive))
            Strays.Add(row);
    }

    private void AddControl(ResultRow row, ControlKind kind, HashSet<Plate> plates)
    {
        foreach (var plate in plates)
            Add(Controls, new(plate, kind, row.Well.Position ?? row.Well.Sample ?? ""), row);
    }

    [GeneratedRegex(@"^[\w-]+-R\d+-P\d+$")]
    private static partial Regex PlateName();

    [GeneratedRegex(@"-R\d+-P\d+-[A-Z]+$")]
    private static partial Regex ControlName();
}
