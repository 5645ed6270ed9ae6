using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Tables;

/// <summary>The row that names the columns.</summary>
/// <param name="Row">Its number in the file.</param>
/// <param name="Names">Its cells.</param>
/// <param name="Score">How convincing it is; compared from left to right.</param>
/// <param name="DataRowsAbove">Rows above it that look like data rather than a title.</param>
internal sealed record Header(long Row, string[] Names, (int Roles, bool PrecedesData, int Filled) Score, int DataRowsAbove)
{
    /// <summary>The first row that names the most roles. Titles and export details name fewer, and data rows hold numbers.</summary>
    public static Header? Find(IEnumerable<(long Row, string[] Cells)> source, IReadOnlyList<ColumnRole> roles)
    {
        var rows = source.Where(row => row.Cells.Any(cell => cell.Length > 0)).Take(Limits.HeaderRows)
            .Select(row => (row.Row, row.Cells, Values: row.Cells.Count(IsValue))).ToList();
        Header? best = null;
        for (var i = 0; i < rows.Count; i++)
        {
            var (row, cells, values) = rows[i];
            if (values > 1 && best is { Score.Roles: > 0 })
                continue;
            var names = cells.Where(cell => cell.Length > 0).Select(cell => new ColumnName(cell)).ToList();
            var named = Math.Min(roles.Count(role => names.Exists(role.Suggests)),
                names.Count(name => roles.Any(role => role.Suggests(name))));
            var score = (2 * named - (values > 0 ? 3 : 0), i + 1 < rows.Count && rows[i + 1].Values > 0, names.Count);
            if (best is null || score.CompareTo(best.Score) > 0)
                best = new Header(row, cells, score, rows.Take(i).Count(above => above.Values > 1));
        }

        return best;
    }

    /// <summary>Names for a message.</summary>
    public static string List(IEnumerable<string> names)
    {
        var shown = names.Where(name => name.Length > 0).Take(21).Select(Show.Quoted).ToList();
        return shown.Count > 20 ? string.Join(", ", shown[..20]) + " and more"
            : shown.Count > 1 ? $"{string.Join(", ", shown[..^1])} and {shown[^1]}"
            : string.Concat(shown);
    }

    private static bool IsValue(string cell) =>
        cell.Length > 0 && (CellNumber.Parse(cell, '.') ?? CellNumber.Parse(cell, ',')) is not null || CellDate.Parse(cell) is not null;
}
