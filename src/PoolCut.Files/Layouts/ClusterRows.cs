using PoolCut.Files.Cells;
using PoolCut.Files.Columns;
using PoolCut.Files.Labels;
using PoolCut.Files.Rows;
using PoolCut.Surveillance;

namespace PoolCut.Files.Layouts;

/// <summary>Reads rows of samples, or rows of clusters, into the clusters of each group.</summary>
internal sealed class ClusterRows
{
    /// <summary>So many rising numbers in a column are names, and no frequencies.</summary>
    private const int FewestSerials = 4;

    private readonly TableReader table;
    private readonly ResultColumns results;
    private readonly Column? frequency;

    /// <summary>Null if each row is a cluster, and has no name.</summary>
    private readonly ClusterMembers? members;

    public ClusterRows(TableReader table, ClusterRoles roles, double? cutoff)
    {
        this.table = table;
        var columns = table.Columns;
        if (cutoff is null && HasCounts(columns, roles))
        {
            results = new CountedResults(columns, roles.OfCluster, table.Notices);
            frequency = MayBeFrequency(columns, roles.Frequency) ? columns.Find(roles.Frequency) : null;
            if (roles.Names[0].Given is not null || (frequency is null && columns.Fit(roles.Names[0]) > Fit.None))
                members = new(columns, [.. roles.Names.Select(role => columns.Require(role))], areRowsWhole: true);
            return;
        }

        members = new(columns, [.. roles.Names.Select(role => columns.Require(role))], areRowsWhole: false);
        results = cutoff is { } greatest
            ? new CtResults(columns, roles.OfSample, greatest)
            : new WordedResults(columns, roles.OfSample, ResultColumn(columns, roles.OfSample.Result), table.Notices);
    }

    public (List<ClusterGroup> Groups, TableReading Reading) Read(CancellationToken cancellation)
    {
        var meaning = new RowMeaning { HaveCts = results is CtResults };
        RowWatcher<Key>? watcher = members is null ? null : (row, group, _, sums) => members.Add(row, group, sums);
        var (groups, reading) = table.AddUp(ReadRow, meaning, cancellation, watcher);
        if (results is CtResults { FirstEmptyRow: { } row } cts)
            table.Notices.Add(new EmptyCtsAreNegative(row, cts.Column.Header));
        if (results is CountedResults counted)
        {
            if (counted.EmptyDoubt is { } doubt)
                table.Notices.Add(doubt);
            members?.RefuseRepeats();
            return (groups.ConvertAll(group => new ClusterGroup(group.Name, new(OfRows(group)))), reading);
        }

        var gathered = members!.Gather(table.Notices);
        return (groups.ConvertAll(group => new ClusterGroup(group.Name, new(gathered[group.Number]))), reading);
    }

    private static IEnumerable<ClusterCount> OfRows(GroupSums<Key> group) => group.Sums.Select(pair =>
        ClusterMembers.Count(pair.Key.Size, pair.Key.Positives, pair.Value.Count));

    private static bool HasCounts(ColumnChooser columns, ClusterRoles roles)
    {
        var (size, positives, negatives, _) = roles.OfCluster;
        if (roles.OfSample.Result.Given is not null)
            return false;
        if ((size.Given ?? positives.Given ?? negatives.Given) is not null)
            return true;
        var hasTotals = columns.Fit(size) > Fit.None || columns.Fit(negatives) > Fit.None;
        return hasTotals && columns.Fit(positives) > columns.Fit(roles.OfSample.Result);
    }

    /// <summary>Under "households" may also stand their names, or their serial numbers.</summary>
    private static bool MayBeFrequency(ColumnChooser columns, ColumnRole role)
    {
        if (role.Given is not null || columns.Glance(role) is not { } column)
            return true;
        var numbers = columns.Sample(column).Select(cell => CellNumber.Parse(cell, '.')).OfType<double>().ToList();
        var areSerials = numbers.Count >= FewestSerials && numbers.Zip(numbers.Skip(1)).All(p => p.First < p.Second);
        return numbers.Count > 0 && !areSerials;
    }

    private static Column ResultColumn(ColumnChooser columns, ColumnRole role)
    {
        bool HoldsCts(Column? column) => column is not null && columns.Sample(column).Exists(CellNumber.IsUsualCt);
        var found = columns.Fit(role) >= Fit.Name || role.Given is not null
            ? columns.Require(role)
            : ResultsByContent.Find(columns) ?? columns.Find(role);
        if (role.Given is null && found is not null && ClusterRoles.IsOfWholeCluster(found.Name))
            throw new PoolCutException(new ColumnNotFound(role, Alternative.None, columns.Headers));
        if ((found ?? columns.Glance(Roles.Ct)) is { } column && HoldsCts(column))
            throw new PoolCutException(new ResultsAreCts(column.Header));
        return found ?? columns.Require(role);
    }

    private Entry<Key> ReadRow(TableRow row)
    {
        var entry = results.Read<Key>(row, new Key());
        if (results is not CountedResults)
            return entry.Sums is not null && members!.WhyNoMember(row) is { } reason ? reason : entry;
        if (entry.Sums is not { } sums)
            return entry;
        if (sums.Count == 0 || (frequency is null ? 1 : row.Amount(frequency)) is not { } clusters)
            return OmissionReason.MissingValue;
        var positiveClusters = sums.Positives > 0 ? clusters : 0;
        return entry with { Key = new(sums.Count, sums.Positives), Sums = new(clusters, positiveClusters) };
    }

    /// <summary>What rows of clusters are added under. Rows of samples all have the same.</summary>
    private readonly record struct Key(long Size, long Positives);
}
