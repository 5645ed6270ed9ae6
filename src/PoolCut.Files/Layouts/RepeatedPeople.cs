using PoolCut.Files.Cells;
using PoolCut.Files.Columns;
using PoolCut.Files.Rows;
using PoolCut.Notices;

namespace PoolCut.Files.Layouts;

/// <summary>
/// Notices people with several rows, whose results are alike for another reason than their cluster. Only the first
/// rows are looked at.
/// </summary>
internal sealed class RepeatedPeople
{
    private const int MostRows = 100_000;
    private const int MostColumns = 8;

    /// <summary>Under a header that says nothing, names of people are at least so many to a home.</summary>
    private const double PeoplePerHome = 1.5;

    /// <summary>And but for this share, each is found in one home only, unlike an age or a first name.</summary>
    private const double MostShared = 0.02;

    /// <summary>Among fewer homes, that could be chance.</summary>
    private const int FewestHomes = 10;

    /// <summary>The columns that name a cluster, but for a date or a run: one household on two days is one.</summary>
    private readonly Column[] homeColumns;
    private readonly List<Candidate> candidates;
    private readonly Dictionary<string, int> homes = new(ClusterSpellings.Comparer);
    private int rows;

    public RepeatedPeople(ColumnChooser columns, Column[] names)
    {
        homeColumns = Array.FindAll(names, column => !ClusterRoles.IsOfTime(column.Name));
        if (homeColumns.Length == 0)
            homeColumns = names;
        candidates =
        [
            .. columns.Unclaimed(ClusterRoles.Person)
                .Where(column => MayNamePeople(column, columns.Sample(column)))
                .OrderByDescending(column => column.Role.Suggests(column.Name))
                .Take(MostColumns)
                .Select(column => new Candidate(column)),
        ];
    }

    /// <summary>After the last row; null if nobody seems to have two.</summary>
    public Notice? Doubt => candidates.Find(own => own.Repeats > 0 && NamesPeople(own)) is { } found
        ? new PeopleRepeat(found.Column.Header, found.Repeats, found.FirstRepeat)
        : null;

    public void Observe(TableRow row, int group)
    {
        if (candidates.Count == 0 || rows == MostRows)
            return;
        rows++;
        var name = string.Join(ClusterSpellings.Between, homeColumns.Select(row.Text).Append($"{group}"));
        var key = ClusterSpellings.Key(name);
        homes.TryAdd(key, homes.Count);
        foreach (var candidate in candidates)
            candidate.Observe(row, group, homes[key]);
    }

    private static bool MayNamePeople(Column column, List<string> cells) => column.Role.Suggests(column.Name)
        || !(ClusterRoles.IsOfWholeCluster(column.Name) || ClusterRoles.IsOfTime(column.Name)
            || Array.Exists(ClusterRoles.Person.Vetoes, column.Name.Has) || Roles.Ct.Suggests(column.Name)
            || cells.Exists(cell => CellWords.SpellsResult(cell) || cell.Contains(':')));

    private bool NamesPeople(Candidate own) => own.Column.Role.Suggests(own.Column.Name)
        ? own.Values > 1
        : homes.Count >= FewestHomes && own.Values >= PeoplePerHome * homes.Count
            && own.People - own.Values <= MostShared * own.People;

    private sealed class Candidate(Column column)
    {
        private readonly HashSet<(int Home, string Name)> people = [];
        private readonly HashSet<(int Group, string Name)> values = [];

        public Column Column => column;

        /// <summary>A name counts once for each home, since members may be numbered afresh in each.</summary>
        public int People => people.Count;

        public int Values => values.Count;

        public int Repeats { get; private set; }

        public CellAt FirstRepeat { get; private set; }

        public void Observe(TableRow row, int group, int home)
        {
            var text = row.Text(column);
            if (CellWords.IsMissing(text))
                return;
            var name = ClusterSpellings.Key(text).ToUpperInvariant();
            values.Add((group, name));
            if (!people.Add((home, name)) && Repeats++ == 0)
                FirstRepeat = new(row.Number, text);
        }
    }
}
