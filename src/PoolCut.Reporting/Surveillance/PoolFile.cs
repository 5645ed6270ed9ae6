using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;
using PoolCut.Reporting.Tables;
using PoolCut.Surveillance;

namespace PoolCut.Reporting.Surveillance;

/// <summary>The pools of <c>prevalence</c> by group, from a file or from the options.</summary>
internal sealed record PoolFile(IReadOnlyList<(string Name, PoolCount[] Pools)> Groups, TableSource? Source, IReadOnlyList<string> Warnings)
{
    private const string Everything = "all";
    private const string Unnamed = "(empty)";
    private const int MaxSize = 1_000_000_000;
    private const int MaxGroups = 10_000;
    private const int MaxNameLength = 200;

    private static readonly string[] Lists = ["positive-pools", "pools", "pool-sizes"];

    private static readonly string[] FileOptions =
        ["by", "sheet", "decimal", "size-column", "result-column", "tests-column", "positives-column", "negatives-column"];

    private static readonly ColumnRole Group = new("group", "groups", "", "", "") { Option = "by", Shares = true };

    /// <summary>A file that mixes pathogens has no one prevalence.</summary>
    private static readonly ColumnRole Target = new("target", "targets", "pathogen virus", "target pathogen", "id");

    public static PoolFile Read(Request request) => request.Has("file") ? FromFile(request) : FromLists(request);

    private static PoolFile FromLists(Request request)
    {
        if (!Array.TrueForAll(Lists, request.Has))
        {
            throw new PoolCutException("Name a file of pool results, or give all three lists, "
                + "as in --positive-pools 3 --pools 24 --pool-sizes 7.");
        }
        if (Array.Find(FileOptions, request.Has) is { } idle)
            throw new PoolCutException($"--{idle} describes a file, and none was named. Leave it out.");
        long[] positives = request.Wholes("positive-pools", 0, Limits.Count), pools = request.Wholes("pools", 0, Limits.Count);
        var sizes = request.Wholes("pool-sizes", 1, MaxSize);
        if (positives.Length != pools.Length || sizes.Length != pools.Length)
        {
            throw new PoolCutException($"--positive-pools, --pools and --pool-sizes have {positives.Length}, "
                + $"{pools.Length} and {sizes.Length} "
                + "values. Give each of them one value for each pool size.");
        }

        return new PoolFile([(Everything, [.. sizes.Select((size, i) => new PoolCount((int)size, pools[i], positives[i]))])], null, []);
    }

    private static PoolFile FromFile(Request request)
    {
        if (Array.Find(Lists[..2], request.Has) is { } list)
            throw new PoolCutException($"--{list} stands in for a file. Give the file or the lists, not both.");
        var fixedSize = request.Whole("pool-sizes", 1, MaxSize);
        using var file = TableReader.File(request);
        using var table = new TableReader(
            file, request, ColumnRole.Size, ColumnRole.Result, ColumnRole.Pools, ColumnRole.PositivePools, ColumnRole.NegativePools, Group);
        var group = table.Find(Group);
        if (fixedSize is not null && table.Fit(ColumnRole.Size) > 1)
            throw new PoolCutException("--pool-sizes is for a file without pool sizes, and this one has them. Leave it out.");
        var size = fixedSize is not null ? null
            : table.Find(ColumnRole.Size) ?? throw table.NotFound(ColumnRole.Size, " (if all are equal, give --pool-sizes N)");
        var results = new Results(table, ColumnRole.Pools, ColumnRole.PositivePools, ColumnRole.NegativePools);
        var target = table.Glance(Target) is { } mixed && mixed.Index != group?.Index ? mixed : null;
        var (firstTarget, mixesTargets) = ((string?)null, false);

        var sums = table.AddUp(Pools, out var source);
        if (mixesTargets)
            table.Warnings.Add($"Pools with different values of {target} were added together. --by {target} estimates each on its own.");
        return new PoolFile(Grouped(sums, table.Warnings), source, table.Warnings);

        Entry<(string Group, int Size)> Pools(TableRow row)
        {
            var items = size is null ? fixedSize : row.Count(size);
            if (items is < 1 or > MaxSize)
                throw row.Error($"a pool cannot hold {Show.Count(items.Value)} items. Correct the column {size}.");
            var name = group is null ? Everything : row.Text(group) is [_, ..] text ? text : Unnamed;
            if (name.Length > MaxNameLength)
            {
                throw row.Error($"the name of a group is longer than the limit of {MaxNameLength} characters. "
                    + "Choose another column for --by.");
            }
            if (target is not null && row.Text(target) is var tested && !CellWords.IsMissing(tested))
                mixesTargets |= tested != (firstTarget ??= tested);
            var entry = results.Read<(string, int)>(row, items is { } n ? (name, (int)n) : null);

            // A group that has no usable pool is still named in a warning.
            return entry.Sums is null && group is not null ? entry with { Key = (name, 1), Sums = new Sums(0, 0) } : entry;
        }
    }

    private static List<(string, PoolCount[])> Grouped(Dictionary<(string Group, int Size), Sums> sums, List<string> warnings)
    {
        var groups = sums.GroupBy(pair => pair.Key.Group, pair => new PoolCount(pair.Key.Size, pair.Value.Count, pair.Value.Positives))
            .OrderBy(group => long.TryParse(group.Key, out var number) ? number : long.MaxValue)
            .ThenBy(group => CellWords.Fold(group.Key), StringComparer.Ordinal)
            .ThenBy(group => group.Key, StringComparer.Ordinal).ToList();
        if (groups.Count > MaxGroups)
        {
            throw new PoolCutException($"--by gives {Show.Count(groups.Count)} groups; "
                + $"the limit is {Show.Count(MaxGroups)}. Choose another column.");
        }
        var spellings = groups.Select(group => group.Key).Where(name => name.Any(char.IsLetter)).GroupBy(CellWords.Fold);
        if (spellings.FirstOrDefault(same => same.Count() > 1) is { } twins)
            warnings.Add($"The groups {Header.List(twins)} differ only in case, accents or punctuation, and were kept apart.");
        if (groups.FindAll(group => group.All(count => count.Pools == 0)) is [_, ..] empty && empty.Count < groups.Count)
        {
            warnings.Add($"There is no usable pool, and so no estimate, for {Header.List(empty.Select(group => group.Key))}.");
            groups = [.. groups.Except(empty)];
        }

        return groups.ConvertAll(group => (group.Key, group.Where(count => count.Pools > 0).ToArray()));
    }
}
