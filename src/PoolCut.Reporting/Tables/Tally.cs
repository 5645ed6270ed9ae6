using System.Runtime.InteropServices;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Tables;

/// <summary>
/// Adds up rows by key, and settles the decimal mark on the way. While the mark is unknown, a row that depends on it is
/// read both ways and added to two side ledgers; the first row that can be read only one way picks the ledger that counts.
/// So no row is kept, and no file is read twice.
/// </summary>
internal sealed class Tally<TKey>(TableRow row, char? mark, Func<TableRow, Entry<TKey>> read)
    where TKey : notnull
{
    private readonly Ledger certain = new(), ifPoint = new(), ifComma = new();
    private (long Row, string Text)? doubt;
    private string? settledBy = mark is null ? null : "--decimal";
    private bool isFirst = true;

    /// <summary>How many rows went into the sums.</summary>
    public long Rows => certain.Rows;

    public List<Omission> Omissions => [.. certain.Omissions.Values.OrderBy(omission => omission.Gap)];

    public void AddRow()
    {
        if (row.IsEmpty())
            return;
        try
        {
            if (row.IsTotal())
                certain.Add(Gap.Total, row.Number);
            else
                AddData();
        }
        catch (PoolCutException) when (row.Excuse(isFirst) is { } gap)
        {
            certain.Add(gap, row.Number);
        }

        isFirst = false;
    }

    public Dictionary<TKey, Sums> Finish(List<string> warnings)
    {
        if (mark is null && doubt is var (number, text))
        {
            var hasComma = text.Contains(',', StringComparison.Ordinal);
            if (!row.HasBareCounts && !(hasComma && row.Separator == ','))
            {
                throw new PoolCutException($"Row {number}: {Show.Quoted(text)} could hold decimals or thousands, and no number in the file "
                    + "settles it. Give --decimal point or --decimal comma.");
            }

            mark = hasComma ? '.' : ',';
            warnings.Add($"Numbers such as {Show.Quoted(text)} (row {number}) were read as thousands. --decimal overrules that.");
        }

        certain.Add(mark == ',' ? ifComma : ifPoint);
        return certain.Sums;
    }

    private void AddData()
    {
        row.CheckWidth();
        var first = Attempt(mark ?? '.');
        if (row.MarkedCell is not { } cell || mark is not null)
        {
            if (first.Error is { } error)
            {
                throw row is { HasBadNumber: true, MarkedCell: not null } && Attempt(mark == '.' ? ',' : '.').Error is null
                    ? Mixed()
                    : error;
            }
            certain.Add(first.Entry, row.Number);
            return;
        }

        var firstIsBadNumber = row.HasBadNumber;
        var second = Attempt(',');
        if (first.Error is not null && second.Error is not null)
            throw firstIsBadNumber && !row.HasBadNumber ? second.Error : first.Error;
        if (first.Error is not null || second.Error is not null)
        {
            (mark, settledBy) = (first.Error is null ? '.' : ',', $"{Show.Quoted(cell)} in row {row.Number}");
            certain.Add(first.Error is null ? first.Entry : second.Entry, row.Number);
            return;
        }

        if (first.Entry != second.Entry)
            doubt ??= (row.Number, cell);
        ifPoint.Add(first.Entry, row.Number);
        ifComma.Add(second.Entry, row.Number);
    }

    private PoolCutException Mixed() => row.Error(
        $"{Show.Quoted(row.MarkedCell!)} does not fit the decimal {(mark == '.' ? "point" : "comma")} set by {settledBy}. "
            + "Write all numbers one way.");

    private (Entry<TKey> Entry, PoolCutException? Error) Attempt(char decimalMark)
    {
        row.Begin(decimalMark);
        try
        {
            return (read(row), null);
        }
        catch (PoolCutException e)
        {
            return (default, e);
        }
    }

    private sealed class Ledger
    {
        public Dictionary<TKey, Sums> Sums { get; } = [];

        public Dictionary<Gap, Omission> Omissions { get; } = [];

        public long Rows { get; private set; }

        public void Add(Entry<TKey> entry, long rowNumber)
        {
            if (entry.Sums is { } sums)
            {
                Add(entry.Key, sums);
                Rows += sums.Count > 0 || entry.Omitted == 0 ? 1 : 0;
            }

            if (entry.Omitted > 0)
                Add(new Omission(entry.Gap, entry.Omitted, rowNumber));
        }

        public void Add(Ledger other)
        {
            Rows += other.Rows;
            foreach (var (key, sums) in other.Sums)
                Add(key, sums);
            foreach (var omission in other.Omissions.Values)
                Add(omission);
        }

        private void Add(TKey key, Sums sums)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(Sums, key, out _) += sums;
            if (Sums.Count > Limits.DistinctKeys)
            {
                throw new PoolCutException($"The file has more than the limit of {Show.Count(Limits.DistinctKeys)} different dates, "
                    + "or pairs of group and pool size. Check the columns, or split the file.");
            }
        }

        private void Add(Omission omission) => Omissions[omission.Gap] = Omissions.TryGetValue(omission.Gap, out var known)
            ? new Omission(omission.Gap, known.Count + omission.Count, Math.Min(known.FirstRow, omission.FirstRow))
            : omission;
    }
}
