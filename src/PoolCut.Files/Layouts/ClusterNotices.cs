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
        $"In {Numerals.Count(Clusters)} of the clusters, the rows differ in {Quoted(Other)}. If people were tested "
        + "again, the estimate is wrong: keep one result for each, or choose rows with "
        + $"{terms.Name(FileSettings.Where)}. Only if a name in {Quoted(Header)} is used again for other people, give "
        + $"{terms.Name(FileSettings.ClusterColumn)} once for each of the two columns.";
}

internal sealed record PeopleRepeat(string Header, long Rows, CellAt First) : Notice("people-repeat")
{
    public override string Wording(Terms terms) =>
        $"Do not use this estimate if {Quoted(Header)} names people: {Numerals.Count(Rows)} of the rows repeat one "
        + $"(first {Quoted(First.Text)} in row {First.Row}), and each was counted as another person. One person's "
        + "results are alike, which passes for correlation. Keep one result for each, such as the first, or choose one "
        + $"round of testing with {terms.Name(FileSettings.Where)}.";
}

internal sealed record NamesJoined(string First, string Other, long Clusters) : Notice("cluster-names-joined")
{
    public override string Wording(Terms terms) =>
        $"Names such as {Quoted(First)} and {Quoted(Other)} were taken for one cluster, in {Numerals.Count(Clusters)} "
        + "of the clusters. If they are different ones, give them names that differ by more than capitals or '.0'.";
}

internal sealed record NamesAlike(string First, string Other) : Notice("cluster-names-alike")
{
    public override string Wording(Terms terms) =>
        $"Names such as {Quoted(First)} and {Quoted(Other)} were taken for different clusters. If they are one, the "
        + "estimate is wrong: spell them alike.";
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
