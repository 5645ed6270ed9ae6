using PoolCut.Files.Cells;
using PoolCut.Files.Columns;
using PoolCut.Files.Rows;

namespace PoolCut.Files.Instruments;

/// <summary>Tells words from Ct values in a table with a column for each disease, which may hold either.</summary>
internal sealed class DiseaseCells
{
    /// <summary>Among words, "undetermined" is inconclusive, and among Ct values it is no signal.</summary>
    private readonly bool isWorded;

    /// <summary>A dash is a negative only beside a plus.</summary>
    private readonly bool hasPlus;

    public DiseaseCells(ColumnChooser columns, List<MarkerColumn> markers)
    {
        var cells = markers.Where(marker => !marker.IsControl).SelectMany(marker => columns.Sample(marker.Column))
            .Where(cell => !CellWords.IsDash(cell))
            .ToList();
        isWorded = cells.Exists(ResultsByContent.IsClear) && !cells.Exists(CellNumber.IsUsualCt);
        hasPlus = cells.Contains("+");
    }

    /// <summary>What a cell says in words; null if it is to be read as a Ct value.</summary>
    public Outcome? Word(TableRow row, MarkerColumn marker)
    {
        var text = row.Text(marker.Column);
        if (CellWords.IsDash(text))
            return hasPlus ? row.Result(marker.Column) : null;

        var outcome = CellWords.Result(text);
        var isValue = outcome is null && (CellNumber.IsNumber(text) || text.StartsWith('>'));
        if (isWorded && !isValue && !marker.IsControl)
            return row.Result(marker.Column);
        return outcome is Outcome.Positive or Outcome.Inconclusive && !CellWords.IsNoSignal(text) ? outcome : null;
    }
}
