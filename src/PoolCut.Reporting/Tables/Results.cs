using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Tables;

/// <summary>
/// The columns that say how many were tested and how many were positive, be they samples or pools: tests and positives,
/// positives and negatives, or a result in words, for one or for a number of them.
/// </summary>
internal sealed class Results
{
    private readonly Column? tests, positives, negatives, result;
    private readonly Column[] unresolved = [];

    /// <summary>Claims the columns. Counts are preferred to a result column, unless the user named one or it fits better.</summary>
    public Results(TableReader table, ColumnRole testsRole, ColumnRole positivesRole, ColumnRole negativesRole)
    {
        var positivesFit = table.Fit(positivesRole);
        var hasCounts = positivesFit > 0 && table.Fit(testsRole) + table.Fit(negativesRole) > 0;
        var resultFitsBetter = table.Fit(ColumnRole.Result) > (hasCounts ? positivesFit : 0) && !table.IsGiven(positivesRole);
        if (resultFitsBetter || table.IsGiven(ColumnRole.Result))
        {
            result = table.Require(ColumnRole.Result);
            tests = table.Fit(testsRole) > 1 || table.Has("count", "frequency", "freq") ? table.Find(testsRole) : null;
            return;
        }

        positives = table.Find(positivesRole) ?? throw table.NotFound(positivesRole, " (or a result for each row: --result-column)");
        bool testsGiven = table.IsGiven(testsRole), negativesGiven = table.IsGiven(negativesRole);
        if (negativesGiven || (!testsGiven && table.Fit(negativesRole) >= table.Fit(testsRole)))
            negatives = table.Find(negativesRole);
        if (testsGiven || negatives is null || (!negativesGiven && table.Fit(testsRole) > 1))
            tests = table.Find(testsRole);
        if (tests is null && negatives is null)
            throw table.NotFound(testsRole, " (or of negatives: --negatives-column)");
        if (tests is null || negatives is null)
            unresolved = [.. new[] { table.Find(ColumnRole.Inconclusive), table.Find(ColumnRole.Invalid) }.OfType<Column>()];
    }

    /// <summary>The columns of counts; none where the results are words.</summary>
    public Column[] CountColumns => result is null ? [.. new[] { tests, positives, negatives }.OfType<Column>()] : [];

    /// <summary>What the row adds under a key. Only positive and negative results count as tested.</summary>
    public Entry<TKey> Read<TKey>(TableRow row, TKey? key)
        where TKey : struct
    {
        var total = tests is null ? null : row.Count(tests);
        if (result is not null)
        {
            var outcome = row.Result(result);
            return key is null || (tests is not null && total is null) ? Gap.MissingValue : Entry<TKey>.Of(key.Value, outcome, total ?? 1);
        }

        var (found, clear, other) = (row.Count(positives!), negatives is null ? null : row.Count(negatives), 0L);
        foreach (var column in unresolved)
            other += row.Count(column) ?? 0;
        if (found > total)
        {
            throw row.Error($"{positives} is {Show.Count(found.Value)}, which is more than the {Show.Count(total.Value)} of {tests}. "
                + "Correct the row.");
        }
        if (found + (clear ?? other) > total)
            throw row.Error($"the results add up to more than the {Show.Count(total.Value)} of {tests}. Correct the row.");
        if (key is null || found is null || (found + clear ?? total - other) is not { } resolved)
            return Gap.MissingValue;
        return new(key.Value, new Sums(resolved, found.Value), Gap.Unresolved, total - resolved ?? other);
    }
}
