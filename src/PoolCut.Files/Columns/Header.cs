using PoolCut.Files.Cells;

namespace PoolCut.Files.Columns;

/// <summary>The row that names the columns.</summary>
/// <param name="Row">Its number in the file.</param>
/// <param name="Names">Its cells.</param>
/// <param name="Score">How convincing it is; compared from left to right.</param>
/// <param name="DataRowsAbove">Rows above it that look like data rather than a title.</param>
internal sealed record Header(
    long Row, string[] Names, (int Points, bool PrecedesData, int Filled) Score, int DataRowsAbove)
{
    // A number or a date in a row outweighs one role that it names, but not two.
    private const int PointsPerRole = 2;
    private const int PenaltyForValues = 3;

    /// <summary>So many values in a row below a pair of words make it the header of a narrow table.</summary>
    private const int RowsOfATable = 2;

    /// <summary>The rows above it that are not empty.</summary>
    public IReadOnlyList<string[]> Above { get; init; } = [];

    /// <summary>The first rows below it that are not empty, which show what its columns hold.</summary>
    public IReadOnlyList<(long Row, string[] Cells)> Below { get; init; } = [];

    /// <summary>Whether even this, the best row, holds values and names too few roles to be a header.</summary>
    public bool LooksLikeData => Score.Points < 0;

    /// <summary>The first row that names the most roles. Titles name fewer, and rows of data hold numbers.</summary>
    public static Header? Find(IEnumerable<(long Row, string[] Cells)> source, IReadOnlyList<ColumnRole> roles)
    {
        var rows = source
            .Where(row => row.Cells.Any(cell => cell.Length > 0))
            .Take(FileLimits.HeaderRows)
            .Select(row => new Candidate(row.Row, row.Cells, row.Cells.Count(IsValue)))
            .ToList();
        var detailRows = DetailRows(rows, roles);
        Header? best = null;
        for (var i = 0; i < rows.Count; i++)
        {
            var row = rows[i];
            var isDetail = i < detailRows && !rows.Skip(i + 1).Take(RowsOfATable).All(next => next.IsPairWithValue);
            if (isDetail || (row.IsData && best is { Score.Points: > 0 }) || HoldsResults(rows, i, roles))
                continue;
            var names = NamesIn(row);
            var points = PointsPerRole * RolesNamed(names, roles) - (row.Values > 0 ? PenaltyForValues : 0);
            var precedesData = i + 1 < rows.Count && rows[i + 1].Values > 0;
            var score = (points, precedesData, names.Count);
            if (best is null || score.CompareTo(best.Score) > 0)
                best = new Header(row.Number, row.Cells, score, rows.Take(i).Count(above => above.IsData));
        }

        return best is null ? null : best with
        {
            Above = [.. rows.Where(row => row.Number < best.Row).Select(row => row.Cells)],
            Below = [.. rows.Where(row => row.Number > best.Row).Select(row => (row.Number, row.Cells))],
        };
    }

    /// <summary>
    /// "Positive" heads a column of counts. In a column of such words, under a row as wide, it is a result.
    /// </summary>
    private static bool HoldsResults(List<Candidate> rows, int index, IReadOnlyList<ColumnRole> roles)
    {
        var cells = rows[index].Cells;
        if (index == 0 || !Array.Exists(cells, CellWords.SpellsResult))
            return false;

        bool IsOfResults(int column) =>
            rows.Take(index).Any(above => above.Filled >= rows[index].Filled && above.At(column).Length > 0)
            && !rows.Skip(index).Any(below => IsValue(below.At(column)))
            && (index == rows.Count - 1 || rows.Count(row => CellWords.SpellsResult(row.At(column))) > 1);
        var others = NamesIn(rows[index]).Where(name => !CellWords.SpellsResult(name.Text));
        return cells.Index().Any(cell => CellWords.SpellsResult(cell.Item) && IsOfResults(cell.Index))
            && !others.Any(name => roles.Any(role => role.FitOf(name) >= Fit.Name));
    }

    /// <summary>How many pairs stand at the top, if a wider header follows them.</summary>
    private static int DetailRows(List<Candidate> rows, IReadOnlyList<ColumnRole> roles)
    {
        var pairs = rows.TakeWhile(row => row.IsPair).Count();
        var isHeaderNext = pairs + 1 < rows.Count && rows[pairs].Values == 0 && rows[pairs + 1].Values > 0;
        return isHeaderNext && RolesNamed(NamesIn(rows[pairs]), roles) > 0 ? pairs : 0;
    }

    private static List<ColumnName> NamesIn(Candidate row) =>
        [.. row.Cells.Where(cell => cell.Length > 0).Select(cell => new ColumnName(cell))];

    /// <summary>One cell counts for one role at most, and one role for one cell.</summary>
    private static int RolesNamed(List<ColumnName> names, IReadOnlyList<ColumnRole> roles) => Math.Min(
        roles.Count(role => names.Exists(role.Suggests)),
        names.Count(name => roles.Any(role => role.Suggests(name))));

    private static bool IsValue(string cell) => CellNumber.IsNumber(cell) || DateText.Parse(cell) is not null;

    /// <summary>A row near the top, and how many of its cells are numbers or dates.</summary>
    private sealed record Candidate(long Number, string[] Cells, int Values)
    {
        /// <summary>A title may hold one value, such as the date of the export.</summary>
        public bool IsData => Values > 1;

        /// <summary>Above a wider table, such a row is a detail of the run, as in "Method, Ct".</summary>
        public bool IsPair => Filled <= 2;

        public int Filled { get; } = Cells.Count(cell => cell.Length > 0);

        public bool IsPairWithValue => IsPair && Values > 0;

        public string At(int column) => column < Cells.Length ? Cells[column] : "";
    }
}
