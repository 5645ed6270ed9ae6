using PoolCut.Files.Layouts;
using PoolCut.Files.Rows;
using PoolCut.Notices;
using PoolCut.Surveillance;

namespace PoolCut.Files;

/// <summary>What a table of single results by household, pool or other cluster may leave open.</summary>
internal sealed record ClusterOptions : CountOptions
{
    /// <summary>The headers of the columns that together name a cluster.</summary>
    public IReadOnlyList<string> ClusterColumns { get; init; } = [];

    /// <summary>The header of the numbers of samples, in a table with one cluster a row.</summary>
    public string? SizeColumn { get; init; }

    /// <inheritdoc cref="PoolOptions.Cutoff"/>
    public double? Cutoff { get; init; }
}

/// <summary>The clusters of one of a table's groups.</summary>
internal sealed record ClusterGroup(string Name, ClusterTally Clusters);

/// <summary>A table of single results, added up by cluster.</summary>
internal sealed class ClusterFile(List<ClusterGroup> groups, TableReading reading, IReadOnlyList<Notice> notices)
    : TableFile(reading, notices)
{
    /// <summary>In order of name. Each has a cluster.</summary>
    public List<ClusterGroup> Groups => groups;

    /// <summary>Reads rows of a cluster's name with a result, or of a cluster's size with its positives.</summary>
    /// <exception cref="PoolCutException">The file is faulty, or could be read in two ways.</exception>
    public static ClusterFile Read(Stream stream, ClusterOptions options, CancellationToken cancellation)
    {
        if (options.Cutoff is { } cutoff)
            DilutionForecast.CheckCutoff(cutoff);
        var roles = new ClusterRoles(options);
        using var table = new TableReader(stream, options, roles.All);
        var (groups, reading) = new ClusterRows(table, roles, options.Cutoff).Read(cancellation);

        var empty = groups.FindAll(group => group.Clusters.Clusters == 0);
        if (empty.Count == groups.Count)
            throw new PoolCutException(new NoClusters());
        if (empty.Count > 0)
            table.Notices.Add(new GroupsWithoutClusters(empty.ConvertAll(group => group.Name)));
        return new([.. groups.Except(empty)], reading, table.Notices);
    }
}
