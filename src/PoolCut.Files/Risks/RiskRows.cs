using PoolCut.Files.Cells;
using PoolCut.Files.Columns;
using PoolCut.Files.Labels;
using PoolCut.Files.Rows;
using PoolCut.Files.Runs.Input;
using PoolCut.Notices;
using PoolCut.Risks;

namespace PoolCut.Files.Risks;

/// <summary>A number as a cell holds it, before the unit of its column is known.</summary>
/// <param name="Value">A share if the cell shows a percent sign; NaN if it is empty.</param>
/// <param name="IsPercent">Whether it does.</param>
internal readonly record struct Written(double Value, bool IsPercent);

/// <summary>A sample, or a class with its share.</summary>
internal readonly record struct RiskRow(long Number, string Name, Written Risk, string? Class, Written Share);

/// <summary>Reads the rows of a table of risks, as they are written.</summary>
internal sealed class RiskRows
{
    private const double AllPercent = 100;

    private readonly RiskOptions options;
    private RiskRow current;
    private long? firstUnread;

    public RiskRows(Stream stream, RiskOptions options, CancellationToken cancellation)
    {
        this.options = options;
        using var table = new TableReader(stream, options, RiskColumns.RolesOf(options))
        {
            CanSkipRows = options.SampleRows is null,
            JudgesOwnTotals = true,
        };
        Columns = RiskColumns.Find(table.Columns);

        // Only a count can be read with either decimal mark, so the sums need keep nothing else.
        var sums = table.AddUp<long>(Read, meaning: null, cancellation, (_, _, _, _) => Add());
        Reading = sums.Reading;
        Notices = table.Notices;
        if (firstUnread is { } row)
            Notices.Add(new UnreadTubesNotGrouped(row));
        Counts = sums.Groups[0].Sums;
    }

    public RiskColumns Columns { get; }

    public List<RiskRow> Rows { get; } = [];

    /// <summary>In a table of classes with counts, those, by the number of the row.</summary>
    public Dictionary<long, Sums> Counts { get; }

    /// <summary>Whether a row of units under the header gives the risks a percent sign.</summary>
    public bool HasPercentBelowHeader { get; private set; }

    public TableReading Reading { get; }

    public List<Notice> Notices { get; }

    private static Written Number(TableRow row, Column column) =>
        new(row.Value(column, allowPercent: true) ?? double.NaN, row.IsPercent(column));

    private static CellAt Cell(TableRow row, Column column) => new(row.Number, row.Text(column));

    private void Add()
    {
        if (Rows.Count == RiskGrouping.MaxSamples)
            throw new PoolCutException(new TooManyRows(Rows.Count));
        Rows.Add(current);
    }

    /// <summary>The usual refusal of what is no number would advise an empty cell.</summary>
    private Written Risk(TableRow row)
    {
        try
        {
            return Number(row, Columns.Risk);
        }
        catch (PoolCutException e) when (!CellNumber.IsNumber(row.Text(Columns.Risk).TrimEnd('%', ' ')))
        {
            throw new PoolCutException(new RiskNotANumber(Cell(row, Columns.Risk)), e);
        }
    }

    private Entry<long> Read(TableRow row)
    {
        if (options.SampleRows?.Contains(row.Number) == false)
            return OmissionReason.Note;
        var name = Columns.Name is { } names ? row.Text(names) : $"row {row.Number}";
        if (Rows.Count == 0 && row.Text(Columns.Risk) is var unit && !unit.Any(char.IsAsciiDigit))
            HasPercentBelowHeader |= new ColumnName(unit).Has("percent");
        if (CellWords.IsTotal(name) && (!Columns.AreClasses || LabelWords.IsAll(name)))
        {
            return options.SampleRows is null
                ? OmissionReason.Total
                : throw new PoolCutException(new TotalAmongSamples(row.Number, name));
        }

        if (SampleList.IsUnread(name))
        {
            firstUnread ??= row.Number;
            return OmissionReason.Note;
        }

        var risk = Risk(row);
        var greatest = risk.IsPercent || options.RiskUnit == ShareUnit.Fraction ? 1 : AllPercent;
        if (risk.Value < 0 || risk.Value > greatest)
            throw new PoolCutException(new RiskOutOfRange(Cell(row, Columns.Risk), MayBePercentage: false));
        if (name.Length == 0)
            throw new PoolCutException(new RiskWithoutName(row.Number, Columns.Name!.Header));

        // A name alone on its row would be excused as a footnote if it were refused now, and a sample would be lost.
        if (double.IsNaN(risk.Value) && name is ['#', ' ', ..] or ['`', '`', '`', ..])
            return OmissionReason.Note;
        if (double.IsNaN(risk.Value) && options.SkipBadRows)
            return OmissionReason.BadRow;

        var share = Columns.Share is { } shares ? Number(row, shares) : default;
        if (!(share.Value is >= 0 and <= AllPercent))
            throw new PoolCutException(new ClassWithoutSize(Cell(row, Columns.Share!), Columns.Share!.Header));
        var count = Columns.Count is { } counts
            ? row.Count(counts) ?? throw new PoolCutException(new ClassWithoutSize(Cell(row, counts), counts.Header))
            : 1;
        current = new(row.Number, name, risk, Columns.Class is { } classes ? row.Text(classes) : null, share);
        return new(Columns.Count is null ? 0 : row.Number, new Sums(count, 0));
    }
}
