using System.Runtime.InteropServices;
using PoolCut.Files.Columns;
using PoolCut.Files.Rows;

namespace PoolCut.Files.Layouts;

/// <summary>One column, tried as that which names the pool of each member.</summary>
/// <param name="column">The column.</param>
/// <param name="isNamed">Whether its header says so. Then a name may be used again once its pool is full.</param>
internal sealed class PoolNames(Column column, bool isNamed)
{
    /// <summary>Even in a million shuffled members, some pool would have come up twice within so many rows.</summary>
    private const int RowsToRepeat = 5_000;

    /// <summary>Under any other header, fewer full pools than this could be chance.</summary>
    private const int FewestUnnamed = 3;

    private readonly Dictionary<(int Group, string Name), Pool> open = [];
    private readonly Dictionary<(int Group, long Size), Sums> full = [];

    /// <summary>By group: a pool that has a row for each disease stands once in each disease's group.</summary>
    private readonly Dictionary<int, string> lastNames = [];

    private long rows;
    private long pools;
    private long fullPools;
    private long singles;
    private long adjacentRepeats;
    private bool isContradicted;

    public Column Column => column;

    public bool IsNamed => isNamed;

    /// <summary>Whether each value has one result, and most pools of several have just a row for each member.</summary>
    public bool NamesPools =>
        !isContradicted && fullPools >= (isNamed ? 1 : FewestUnnamed) && 2 * (fullPools + singles) >= pools;

    /// <summary>Whether it is headed as the pools' names, and these stand in row after row all the same.</summary>
    public bool IsSuspect => isNamed && 3 * adjacentRepeats >= rows;

    /// <summary>Takes a row that was added; false if there is no more to learn from this column.</summary>
    public bool Observe(TableRow row, int group, long size, bool isPositive)
    {
        var name = row.Text(column);
        rows++;
        ref var lastName = ref CollectionsMarshal.GetValueRefOrAddDefault(lastNames, group, out _);
        if (name == lastName && name.Length > 0)
            adjacentRepeats++;
        lastName = name;
        if (!isContradicted && !Join(group, name, new Pool(size, isPositive)))
        {
            isContradicted = true;
            open.Clear();
        }

        var neverRepeats = rows == RowsToRepeat && pools == rows;
        return !neverRepeats && (isNamed || !isContradicted);
    }

    /// <param name="countsMembers">Whether a pool that is not full is as large as its number of rows.</param>
    public IEnumerable<(int Group, long Size, Sums Sums)> Pools(bool countsMembers) =>
    [
        .. full.Select(pair => (pair.Key.Group, pair.Key.Size, pair.Value)),
        .. open
            .Where(pair => pair.Value.Members < pair.Value.Size)
            .Select(pair => (pair.Key.Group, countsMembers ? pair.Value.Members : pair.Value.Size, pair.Value.Sums)),
    ];

    /// <summary>False if the row cannot be a member of the pool that it names.</summary>
    private bool Join(int group, string name, Pool member)
    {
        if (name.Length is 0 or > FileLimits.GroupNameLength || open.Count == FileLimits.OpenPools)
            return false;
        if (!open.TryGetValue((group, name), out var pool))
        {
            pool = member;
            pools++;
        }

        if (pool.Size != member.Size || pool.IsPositive != member.IsPositive || pool.Members == pool.Size)
            return false;
        open[(group, name)] = pool with { Members = pool.Members + 1 };
        if (pool.Members + 1 == pool.Size)
            Close(group, name, pool);
        return true;
    }

    private void Close(int group, string name, Pool pool)
    {
        CollectionsMarshal.GetValueRefOrAddDefault(full, (group, pool.Size), out _) += pool.Sums;
        if (pool.Size == 1)
            singles++;
        else
            fullPools++;
        if (isNamed)
            open.Remove((group, name));
    }

    private readonly record struct Pool(long Size, bool IsPositive, long Members = 0)
    {
        public Sums Sums => new(1, IsPositive ? 1 : 0);
    }
}
