using PoolCut.Files.Rows;
using PoolCut.Notices;
using static PoolCut.Notices.UserText;

namespace PoolCut.Files.Layouts;

internal sealed record ClusterRepeats(CellAt Cell, string Header) : Notice("cluster-repeats")
{
    public override string Wording(Terms terms) =>
        $"Row {Cell.Row} has {Quoted(Cell.Text)} under {Quoted(Header)} again, though each row seems to be a whole "
        + $"cluster. If each is a sample, name its result with {terms.Name(FileSettings.ResultColumn)}. If names are "
        + $"used again, give {terms.Name(FileSettings.ClusterColumn)} once for each column that tells clusters apart.";
}

internal sealed record ClustersSpan(string Header, string Other, long Clusters) : Notice("clusters-span-occasions")
{
    public override string Wording(Terms terms) =>
        $"In {Numerals.Count(Clusters)} of the clusters, the rows differ in {Quoted(Other)}. If names in "
        + $"{Quoted(Header)} are used again, or people were tested again, the estimate is wrong: give "
        + $"{terms.Name(FileSettings.ClusterColumn)} once for each of the two columns, or choose rows with "
        + $"{terms.Name(FileSettings.Where)}.";
}

internal sealed record OutsizeCluster(long Row, long Size) : Notice("outsize-cluster")
{
    public override string Wording(Terms terms) =>
        $"The cluster of row {Row} has {Numerals.Count(Size)} samples, far more than the others. If its name only "
        + $"stands for 'none', leave it out with {terms.Name(FileSettings.Where)}.";
}

internal sealed record GroupsWithoutClusters(IReadOnlyList<string> Groups) : Notice("groups-without-clusters")
{
    public override string Wording(Terms terms) => $"There is no usable row, and so no estimate, for {List(Groups)}.";
}

internal sealed record ClusterNameTooLong(long Row, string Header) : Notice("cluster-name-too-long"), IRowFault
{
    public override string Wording(Terms terms) =>
        $"Row {Row} has more than {FileLimits.GroupNameLength} characters under {Quoted(Header)}, which is no name of "
        + "a cluster.";
}

internal sealed record TooManyClusters() : Notice("too-many-clusters")
{
    public override string Wording(Terms terms) =>
        $"The file has more than {Numerals.Count(FileLimits.Clusters)} clusters. Choose some with "
        + $"{terms.Name(FileSettings.Where)}.";
}
