namespace PoolCut.Runs;

/// <summary>
/// An array, filled row by row. Samples where a positive row and a positive column cross are retested; if only rows or
/// only columns are positive, all their samples are. Samples that fill at most one row are pooled as Dorfman's are.
/// </summary>
internal sealed record ArrayLayout(int Rows, int Columns, bool HasMaster) : Layout
{
    public override int Room => Rows * Columns;

    public override void Follow(Inquiry inquiry, Portion group)
    {
        var isOneLine = IsOneLine(group.Count);
        if ((HasMaster || isOneLine) && inquiry.Test(group) != PoolState.Positive)
            return;
        if (isOneLine)
            inquiry.TestSingly(group);
        else
            FollowLines(inquiry, group);
    }

    public override int MostPools(int index, int count)
    {
        if (IsOneLine(count))
            return count > 1 ? 1 : 0;
        var group = new Portion(0, count);
        bool[] arePools = [HasMaster, !Row(group, index / Columns).IsSingle, !Column(group, index % Columns).IsSingle];
        return arePools.Count(isPool => isPool);
    }

    public override int LargestPool(int count) =>
        HasMaster || IsOneLine(count) ? count : Math.Max(Columns, FilledRows(count));

    public override IEnumerable<Portion> Partition(Portion group) =>
        HasMaster || IsOneLine(group.Count) ? [group] : RowsOf(group);

    private bool IsOneLine(int count) => count <= Columns || Columns == 1;

    private int FilledRows(int count) => (count + Columns - 1) / Columns;

    private Portion Row(Portion group, int row) =>
        new(group.First + row * Columns, Math.Min(Columns, group.Count - row * Columns));

    private Portion Column(Portion group, int column) =>
        new(group.First + column, FilledRows(group.Count - column), stride: Columns);

    private List<Portion> RowsOf(Portion group) =>
        [.. Enumerable.Range(0, FilledRows(group.Count)).Select(row => Row(group, row))];

    private void FollowLines(Inquiry inquiry, Portion group)
    {
        var rows = RowsOf(group);
        var columns = Enumerable.Range(0, Columns).Select(column => Column(group, column)).ToList();
        var states = rows.Concat(columns).Select(inquiry.Test).ToList();
        var positiveRows = rows.Where((_, row) => states[row] == PoolState.Positive).ToList();
        var positiveColumns = columns.Where((_, column) => states[rows.Count + column] == PoolState.Positive).ToList();
        if (states.Contains(PoolState.Waiting))
        {
            // Until every line is in, any positive one may yet prove to have no crossing, and be retested whole.
            inquiry.Hold(group);
            return;
        }

        foreach (var row in positiveRows)
            Retest(inquiry, row, across: positiveColumns);
        foreach (var column in positiveColumns)
            Retest(inquiry, column, across: positiveRows);
    }

    /// <summary>
    /// Lines cross whichever diseases they show, but each disease of a line needs a crossing line that shows it too. In
    /// a part-filled array, a positive line may miss all the positive lines across it.
    /// </summary>
    private static void Retest(Inquiry inquiry, Portion line, List<Portion> across)
    {
        var crossings = line.Places.Where(place => across.Exists(other => other.Contains(place))).ToList();
        foreach (var place in crossings)
            inquiry.Test(Portion.Single(place));
        foreach (var disease in Enumerable.Range(0, inquiry.Diseases).Where(disease => inquiry.Shows(line, disease)))
        {
            if (!across.Exists(other => inquiry.Shows(other, disease) && crossings.Exists(other.Contains)))
                inquiry.TestUncrossed(line, disease);
        }
    }
}
