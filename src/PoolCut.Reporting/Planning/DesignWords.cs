using PoolCut.Notices;
using PoolCut.Procedures;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Planning;

/// <summary>How plans and maps name a way of testing. A null design is testing one by one.</summary>
internal static class DesignWords
{
    /// <summary>Stands for testing one by one where a procedure's name would.</summary>
    public const string Individual = "individual";

    public const string OneByOne = "testing one by one";

    /// <summary>The most characters of a list of pools that leave a table narrow enough for a terminal.</summary>
    private const int LongestPoolsShown = 32;

    public static string ProcedureName(Design? design) => design?.Procedure.Name ?? Individual;

    /// <summary>A design in plain words. Below a hierarchy's first split it gives only the range of sizes.</summary>
    public static string Describe(Design? design)
    {
        if (design?.Procedure.Pools is not { Rounds: > 2 } pools)
            return design?.Description ?? OneByOne;

        var groups = pools.Parts
            .CountBy(part => part.Size)
            .Select(group => $"{Show.Count(group.Value)} of {Show.Count(group.Key)}");
        var text = $"pools of {Show.Count(pools.Size)}, split into {UserText.Joined([.. groups])}";
        for (var level = Below(pools.Parts); level.Exists(part => part.Size > 1); level = Below(level))
            text += $", then pools of {RangeOfSizes(level)}";
        return text + ", then single items";
    }

    /// <summary>As <see cref="Describe"/>, but a hierarchy gives only the sizes of each round's pools.</summary>
    public static string Outline(Design? design)
    {
        if (design?.Procedure.Pools is not { Rounds: > 2 } pools)
            return Describe(design);
        var text = $"pools of {Show.Count(pools.Size)}";
        for (var level = Below([pools]); level.Exists(part => part.Size > 1); level = Below(level))
            text += $", then {RangeOfSizes(level)}";
        return text + ", then single samples";
    }

    /// <summary>A sentence on how a batch is shared out, and the tests that it takes.</summary>
    public static string Batch(IReadOnlyList<Lot> lots, Evaluation whole)
    {
        var rest = lots.Skip(1).Select(lot => lot.Design is null ? "1 sample alone" : Cohorts(lot));
        return $"Your {Show.Count(whole.Items)} samples make {UserText.Joined([Cohorts(lots[0]), .. rest])}, "
            + $"and take about {Show.Number(whole.Tests, digits: 3)} tests.";

        static string Cohorts(Lot lot) =>
            $"{Show.Count(lot.Count)} {(lot.Count == 1 ? "group" : "groups")} of {Show.Count(lot.Design!.Items)}";
    }

    /// <summary>
    /// A rectangle's sides, or the pools as they are typed; in a table for a person, only their start if they are long.
    /// </summary>
    public static Cell PoolsCell(Design? design)
    {
        if (design?.Procedure.Rows is { } rows)
            return $"{rows} × {design.N}";
        if (LongPools(design) is { } pools)
            return new Cell(pools[..(LongestPoolsShown - 1)] + "…", pools, false);
        return design?.Procedure.Pools?.ToString();
    }

    /// <summary>The pools in full if <see cref="PoolsCell"/> cuts them short, and otherwise null.</summary>
    public static string? LongPools(Design? design) =>
        design?.Procedure.Pools?.ToString() is { Length: > LongestPoolsShown } pools ? pools : null;

    private static List<PoolTree> Below(IEnumerable<PoolTree> level) => [.. level.SelectMany(part => part.Parts)];

    private static string RangeOfSizes(List<PoolTree> level)
    {
        var least = level.Min(part => part.Size);
        var most = level.Max(part => part.Size);
        return (most - least) switch
        {
            0 => $"{most}",
            1 => $"{least} or {most}",
            _ => $"{least} to {most}",
        };
    }
}
