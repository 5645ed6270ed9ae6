using System.Runtime.InteropServices;
using PoolCut.Files.Columns;
using PoolCut.Files.Labels;
using PoolCut.Files.Sources;
using PoolCut.Notices;

namespace PoolCut.Files.Rows;

/// <summary>
/// One pass over a table. Each row is filtered, set aside, or added to the part that its labels name. The parts are
/// added together only at the end, when the <see cref="Survey"/> knows what tells them apart.
/// </summary>
internal sealed class Summation<TKey>
    where TKey : struct
{
    private readonly TableReader table;
    private readonly RowMeaning? meaning;
    private readonly Func<TableRow, Entry<TKey>> read;
    private readonly TableRow row;
    private readonly RowFilter filter;
    private readonly RowGroups groups;
    private readonly Survey survey;
    private readonly RepeatedRows? repeats;
    private readonly Tally<PartKey> tally;
    private int part;
    private bool isFirst = true;

    public Summation(TableReader table, RowSource source, RowMeaning? meaning, Func<TableRow, Entry<TKey>> read)
    {
        this.table = table;
        this.meaning = meaning;
        this.read = read;
        var columns = table.Columns;
        row = new TableRow(source);
        filter = new RowFilter(columns, table.Options.Where);
        groups = new RowGroups([.. columns.Used.Where(column => column.Role.Shares)]);
        survey = new Survey(columns, filter, meaning);
        repeats = meaning is null ? null : new RepeatedRows(source, meaning, columns.Glance(LabelRoles.Sample));

        // Where a total is a label like any other, the survey decides what becomes of it.
        var apart = survey.Parts.Columns.Select(label => label.Column.Index).ToHashSet();
        Shape = new RowShape(source, columns.Width, [.. columns.Used], i => apart.Contains(i) || filter.Chooses(i));
        var mostKeys = int.CreateSaturating((long)table.MostKeys + (apart.Count > 0 ? 2 * FileLimits.PartSums : 0));
        tally = new(row, table.Options.DecimalMark, ReadIntoPart, mostKeys);
    }

    public RowShape Shape { get; }

    /// <summary>Takes the source's current row, which is not empty.</summary>
    public void AddRow(RowWatcher<TKey>? watcher)
    {
        try
        {
            AddData(watcher);
        }
        catch (PoolCutException) when (Shape.Excuse(isFirst) is { } reason && MayExcuse(reason))
        {
            tally.LeaveOut(reason);
        }
        catch (PoolCutException e) when (e.Refusal is IRowFault && (meaning is not null || table.CanSkipRows))
        {
            if (!table.Options.SkipBadRows)
                throw new PoolCutException(new Skippable(e.Refusal), e);
            tally.LeaveOut(OmissionReason.BadRow);
        }

        isFirst = false;
    }

    /// <summary>After the last row.</summary>
    public TableSums<TKey> Finish()
    {
        row.CheckDashes();
        var ledger = tally.Finish(table.Notices);
        if (filter.Rejected > 0 || ledger.Rows > 0)
            filter.CheckAllWereMet();
        if (ledger.Rows == 0)
            throw new PoolCutException(WhyNoRows(ledger.Omissions()));
        survey.Judge(table.Notices);
        table.Notices.AddRange(repeats?.Doubts() ?? []);

        var byGroup = ledger.Sums.Keys.ToLookup(key => survey.Parts.Describe(key.Part).Group);
        var sums = groups.Ordered(table.Notices)
            .ConvertAll(group => Join(group.Number, group.Name, byGroup[group.Number], ledger));
        survey.SuspectUncheckedTotal(table.Notices);
        var omissions = ledger.Omissions();
        table.Notices.AddRange(omissions.Select(omission => new LeftOut(omission)));
        return new TableSums<TKey>(sums, new TableReading
        {
            Columns = [.. table.Columns.Used.Select(column => new UsedColumn(column.Role.Name, column.Header))],
            Headers = table.Columns.Headers,
            Rows = ledger.Rows,
            Omissions = omissions,
            AddedOver = survey.AddedOver,
            Where = table.Options.Where,
            Filtered = filter.Rejected,
        });
    }

    private bool MayExcuse(OmissionReason reason) => reason != OmissionReason.Total || !table.JudgesOwnTotals;

    private void AddData(RowWatcher<TKey>? watcher)
    {
        Shape.CheckWidth();
        if (!filter.Accepts(row))
            return;
        var isTotal = !table.JudgesOwnTotals && Shape.IsTotal();
        if ((isTotal ? OmissionReason.Total : survey.Controls?.Reason(row)) is { } reason)
        {
            tally.LeaveOut(reason);
            return;
        }

        var group = groups.Of(row);
        part = survey.Parts.Of(row, group, tally.Keys);
        var entry = tally.AddRow();
        groups.Confirm(group);
        if (entry.Sums is not { } sums)
            return;
        survey.Observe(row, group, sums);
        repeats?.Observe(part, entry.Key.Key, sums);
        watcher?.Invoke(row, group, entry.Key.Key, sums);
    }

    private Entry<PartKey> ReadIntoPart(TableRow current)
    {
        var entry = read(current);
        if (entry is { Sums: null, Reason: OmissionReason.MissingValue } && Shape.HasTotalLabel())
            return OmissionReason.Total;
        return new(new PartKey(part, entry.Key), entry.Sums, entry.Reason, entry.Omitted);
    }

    /// <summary>Adds the parts of one group together, and tells the ledger of those that must not be.</summary>
    private GroupSums<TKey> Join(int number, string name, IEnumerable<PartKey> keys, Ledger<PartKey> ledger)
    {
        var joined = new Dictionary<TKey, Sums>();
        if (survey.Parts.Columns.Count == 0)
        {
            foreach (var key in keys)
                joined[key.Key] = ledger.Sums[key];
            return new GroupSums<TKey>(number, name, joined);
        }

        var occasions = new Dictionary<TKey, int>();
        var slices = new List<Slice>();
        var lengths = new Dictionary<int, int>();
        foreach (var key in keys)
        {
            if (meaning is { AreDated: true })
                occasions.TryAdd(key.Key, occasions.Count);
            var labels = survey.Parts.Describe(key.Part).Labels;
            slices.Add(new Slice(labels, occasions.GetValueOrDefault(key.Key), ledger.Sums[key]));
            lengths[key.Part] = lengths.GetValueOrDefault(key.Part) + 1;
        }

        survey.Reconcile(slices, table.Notices);
        var longest = lengths.DefaultIfEmpty().MaxBy(length => length.Value).Key;
        var longestPart = new Dictionary<TKey, Sums>();
        foreach (var (key, slice) in keys.Zip(slices))
        {
            if (key.Part == longest)
                longestPart[key.Key] = slice.Sums;
            if (slice.Dropped is { } reason)
                ledger.Retract(slice.Sums, reason);
            else
                CollectionsMarshal.GetValueRefOrAddDefault(joined, key.Key, out _) += slice.Sums;
        }

        return new GroupSums<TKey>(number, name, joined) { LongestPart = longestPart };
    }

    private Notice WhyNoRows(List<Omission> omissions)
    {
        if (survey.Controls?.InternalControl is { } control && omissions.TrueForAll(IsOfControls))
            return new OnlyInternalControl(control);
        if (omissions.Count > 0)
            return new NoUsableRows(omissions.ConvertAll(omission => new LeftOut(omission)));
        return filter.Rejected > 0 ? new NoRowMeetsAll() : new NoRows();
    }

    private static bool IsOfControls(Omission omission) =>
        omission.Reason is OmissionReason.InternalControl or OmissionReason.Control;

    private readonly record struct PartKey(int Part, TKey Key);
}
