using PoolCut.Planning;
using PoolCut.Procedures;
using PoolCut.Reporting.Designs;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Planning;

/// <summary>The bare optima as a table, with testing one by one in its rank.</summary>
internal static class OptimumRows
{
    private static readonly (string Name, string Heading)[] Columns =
    [
        ("procedure", "Procedure"),
        ("n", "n"),
        ("rounds", "Rounds"),
        ("testsPerItem", "Tests/item"),
        ("value", "Objective"),
        ("saving", "Saving"),
        ("sensitivity", "Finds"),
        ("specificity", "Clears"),
        ("breakEven", "Break-even"),
        ("pools", "Pools"),
    ];

    public static Table Of(Plan plan)
    {
        var table = new Table(Columns);
        foreach (var row in Rows(plan))
            table.Add(row.Cells);
        return table;
    }

    /// <summary>The same, with columns that mark the advised design and the bare optima.</summary>
    /// <param name="advice">The answer.</param>
    /// <param name="mayAddRow">Whether the advised design gets a last row if no other has it and its figures.</param>
    public static Table WithAdvice(Advice advice, bool mayAddRow)
    {
        var optima = Rows(advice.Plan);
        var advised = advice.Advised is { } choice ? RowOf(choice.Candidate) : RowOf(advice.Individual);
        var place = optima.FindIndex(row => row.Cells.Zip(advised.Cells, ReadAlike).All(isAlike => isAlike));
        var diseases = PopulationWords.DiseaseColumns(advice.Individual).Select(column => (column.Name, ""));
        var table = new Table([.. Columns, ("advised", "Advised"), ("optimum", "Optimum"), .. diseases]);
        foreach (var (i, row) in optima.Index())
            table.Add([.. row.Cells, Flag(i == place), Flag(true), .. row.Diseases]);
        if (place < 0 && mayAddRow)
            table.Add([.. advised.Cells, Flag(true), Flag(false), .. advised.Diseases]);
        return table;
    }

    private static List<Row> Rows(Plan plan)
    {
        var rows = plan.Candidates.Select(RowOf).ToList();
        rows.Insert(plan.Candidates.Count(candidate => candidate.IsAhead), RowOf(plan.Individual));
        return rows;
    }

    private static Row RowOf(Candidate candidate) => RowOf(candidate.Evaluation, candidate.Design, candidate.BreakEven);

    private static Row RowOf(Evaluation result, Design? design = null, double? breakEven = null) => new(
        Cells(result, design, breakEven),
        [.. PopulationWords.DiseaseColumns(result).Select(column => Cell.Number(column.Value))]);

    private static Cell[] Cells(Evaluation result, Design? design, double? breakEven) =>
    [
        DesignWords.ProcedureName(design),
        Cell.Count(design?.N),
        Cell.Count(result.Rounds),
        Cell.Number(result.TestsPerItem),
        Cell.Number(result.Value),
        Cell.Percent(design is null ? 0 : result.Saving),
        Cell.Percent(result.Sensitivity),
        Cell.Percent(result.Specificity),
        Cell.Percent(breakEven),
        DesignWords.PoolsCell(design),
    ];

    /// <summary>The two searches may differ in a figure's last digits.</summary>
    private static bool ReadAlike(Cell one, Cell other) => one.IsNumber ? one.Shown == other.Shown : one == other;

    private static Cell Flag(bool isSet) => isSet ? "true" : "false";

    /// <summary>The cells of <see cref="Columns"/>, and those that several diseases add.</summary>
    private sealed record Row(Cell[] Cells, Cell[] Diseases);
}
