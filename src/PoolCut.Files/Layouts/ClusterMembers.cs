using System.Runtime.InteropServices;
using PoolCut.Files.Cells;
using PoolCut.Files.Columns;
using PoolCut.Files.Labels;
using PoolCut.Files.Rows;
using PoolCut.Notices;
using PoolCut.Surveillance;

namespace PoolCut.Files.Layouts;

/// <summary>Gathers the rows that bear one cluster's name, wherever they stand in the file.</summary>
internal sealed class ClusterMembers
{
    private const char Between = ClusterSpellings.Between;

    /// <summary>One cluster in so many may well have been tested over two days.</summary>
    private const int ClustersPerStray = 10;

    /// <summary>A cluster of so many times the mean size of the others is suspect.</summary>
    private const int Outsize = 20;

    private readonly Column[] names;
    private readonly bool areRowsWhole;
    private readonly List<Occasion> occasions;
    private readonly Dictionary<string, int> numbers = new(ClusterSpellings.Comparer);
    private readonly ClusterSpellings spellings = new();
    private readonly RepeatedPeople? people;
    private readonly List<Cluster> clusters = [];
    private string lastName = "";
    private int last = -1;
    private CellAt? firstRepeat;

    /// <param name="columns">Those of the table.</param>
    /// <param name="names">The columns that together name a cluster.</param>
    /// <param name="areRowsWhole">Whether each row is a whole cluster, so that no name may come twice.</param>
    public ClusterMembers(ColumnChooser columns, Column[] names, bool areRowsWhole)
    {
        this.names = names;
        this.areRowsWhole = areRowsWhole;
        var watched = ClusterRoles.Occasions.Select(columns.Glance).OfType<Column>();
        occasions = [.. watched.Select(column => new Occasion(column))];
        people = areRowsWhole ? null : new(columns, names);
    }

    /// <summary>A size beyond all bounds stays so, and is refused as too large.</summary>
    public static ClusterCount Count(long size, long positives, long clusters) =>
        new(int.CreateSaturating(size), int.CreateSaturating(positives), clusters);

    /// <summary>Why a row is of no cluster; null if it is of one.</summary>
    public OmissionReason? WhyNoMember(TableRow row)
    {
        foreach (var column in names)
        {
            var name = row.Text(column);
            if (name.Length > FileLimits.GroupNameLength)
                throw new PoolCutException(new ClusterNameTooLong(row.Number, column.Header));

            // Nearly every name ends in a number, and no word for a missing value does.
            if (name is [.., >= '0' and <= '9'])
                continue;
            if (CellWords.IsMissing(name))
                return OmissionReason.MissingValue;
            if (names.Length == 1 && LabelWords.NamesControl(name))
                return OmissionReason.Control;
        }

        return null;
    }

    /// <summary>Takes a row that was added.</summary>
    public void Add(TableRow row, int group, Sums sums)
    {
        if (areRowsWhole && WhyNoMember(row) is not null)
            return;
        var name = names is [var only] ? row.Text(only) : string.Join(Between, names.Select(row.Text));
        var known = clusters.Count;
        if (last < 0 || name != lastName || clusters[last].Group != group)
        {
            var key = ClusterSpellings.Key(name);
            last = NumberOf(group == 0 ? key : $"{key}{Between}{group}", row.Number, group);
            spellings.Observe(name, group, last);
        }

        lastName = name;
        if (areRowsWhole && last < known)
            firstRepeat ??= new(row.Number, row.Text(names[0]));

        ref var cluster = ref CollectionsMarshal.AsSpan(clusters)[last];
        cluster = cluster with { Size = cluster.Size + sums.Count, Positives = cluster.Positives + sums.Positives };
        foreach (var occasion in occasions)
            occasion.Observe(row, last);
        people?.Observe(row, group);
    }

    /// <summary>After the last row, so that what tells the rows apart has been refused first.</summary>
    public void RefuseRepeats()
    {
        if (firstRepeat is { } cell)
            throw new PoolCutException(new ClusterRepeats(cell, names[0].Header));
    }

    /// <summary>After the last row: the clusters, by the number of their group.</summary>
    public ILookup<int, ClusterCount> Gather(List<Notice> notices)
    {
        var alike = new Dictionary<Cluster, long>();
        var largest = default(Cluster);
        var samples = 0L;
        foreach (var cluster in clusters)
        {
            if (cluster.Size > 0)
                CollectionsMarshal.GetValueRefOrAddDefault(alike, cluster with { FirstRow = 0 }, out _)++;
            largest = cluster.Size > largest.Size ? cluster : largest;
            samples += cluster.Size;
        }

        notices.AddRange(spellings.Doubts);
        if (people?.Doubt is { } repeated)
            notices.Add(repeated);
        else if (occasions.Find(occasion => ClustersPerStray * occasion.Spanning >= clusters.Count) is { } spanned)
            notices.Add(new ClustersSpan(names[0].Header, spanned.Column.Header, spanned.Spanning));
        if (clusters.Count > 1 && largest.Size >= Outsize * ((double)(samples - largest.Size) / (clusters.Count - 1)))
            notices.Add(new OutsizeCluster(largest.FirstRow, largest.Size));
        return alike.ToLookup(pair => pair.Key.Group, pair => Count(pair.Key.Size, pair.Key.Positives, pair.Value));
    }

    private int NumberOf(string key, long row, int group)
    {
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, key, out var isKnown);
        if (isKnown)
            return number;
        if (clusters.Count == FileLimits.Clusters)
            throw new PoolCutException(new TooManyClusters());
        clusters.Add(new(group, Size: 0, Positives: 0, row));
        return number = clusters.Count - 1;
    }

    private readonly record struct Cluster(int Group, long Size, long Positives, long FirstRow);

    /// <summary>Counts the clusters whose rows differ in a column such as the date.</summary>
    private sealed class Occasion(Column column)
    {
        /// <summary>By cluster, the hash of its first value; null once it has had another.</summary>
        private readonly List<int?> firsts = [];

        public Column Column => column;

        public long Spanning { get; private set; }

        public void Observe(TableRow row, int cluster)
        {
            var hash = string.GetHashCode(WithoutTime(row.Text(column)));
            if (cluster == firsts.Count)
                firsts.Add(hash);
            if (firsts[cluster] is not { } first || first == hash)
                return;
            firsts[cluster] = null;
            Spanning++;
        }

        private static ReadOnlySpan<char> WithoutTime(ReadOnlySpan<char> text) =>
            text.IndexOf(':') is > 0 and var colon && text[..colon].LastIndexOfAny(' ', 'T') is > 0 and var end
                ? text[..end]
                : text;
    }
}
