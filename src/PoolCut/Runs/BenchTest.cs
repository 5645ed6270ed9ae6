namespace PoolCut.Runs;

/// <summary>
/// One well's test, of a pool or of a single sample. Once asked for, it is never withdrawn or renamed.
/// </summary>
/// <param name="name">Unique in the run, and names the run and the round.</param>
/// <param name="number">Its number in its round, from 1.</param>
/// <param name="plate">The plate that it is on.</param>
/// <param name="well">Its well there.</param>
/// <param name="portion">What goes into it.</param>
internal sealed class BenchTest(string name, int number, Plate plate, WellPosition well, Portion portion)
{
    public string Name => name;

    public int Number => number;

    public Plate Plate => plate;

    public WellPosition Well => well;

    public Portion Portion => portion;

    /// <summary>As recorded, one for each disease, even if the plate is void; null if there is no result.</summary>
    public IReadOnlyList<Finding>? Recorded { get; set; }

    /// <summary>The result that counts; null if there is none, or the plate is void.</summary>
    public IReadOnlyList<Finding>? Result => plate.IsVoid ? null : Recorded;

    public bool IsAwaited => Recorded is null && !plate.IsVoid;

    /// <summary>Whether it is valid and negative for every disease.</summary>
    public bool Clears => Result is { } result && Findings.Overall(result) == Finding.Negative;

    /// <summary>Whether the result that counts is this one for a disease.</summary>
    public bool Reads(int disease, Finding finding) => Result?[disease] == finding;

    /// <summary>Whether the laboratory has asked to test its samples once more.</summary>
    public bool IsRecheckAsked { get; set; }
}
