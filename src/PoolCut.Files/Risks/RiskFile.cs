using PoolCut.Files.Cells;
using PoolCut.Files.Columns;
using PoolCut.Files.Labels;
using PoolCut.Files.Rows;
using PoolCut.Notices;
using PoolCut.Risks;

namespace PoolCut.Files.Risks;

/// <summary>Samples with their risks: those that a file lists, or a batch made up from its classes.</summary>
internal sealed class RiskFile
{
    /// <summary>The samples that classes with shares are grouped for, unless a batch is given.</summary>
    public const int UsualBatch = 1000;

    private const double AllPercent = 100;

    /// <summary>How far shares may add up from the whole: enough for thirds as a spreadsheet writes them.</summary>
    private const double ShareRounding = 1e-6;

    private readonly List<Notice> notices;

    /// <param name="stream">The file. It stays open.</param>
    /// <param name="options">What overrules detection.</param>
    /// <param name="batch">The number of samples to make up from a table of classes.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="PoolCutException">The file is faulty, or could be read in two ways.</exception>
    public RiskFile(Stream stream, RiskOptions options, int? batch, CancellationToken cancellation)
    {
        var table = new RiskRows(stream, options, cancellation);
        var rows = table.Rows;
        Reading = table.Reading;
        notices = table.Notices;
        AreClasses = table.Columns.AreClasses;
        if (AreClasses)
            LeaveOutTotal(table);
        RowNumbers = [.. rows.Select(row => row.Number)];
        RefuseBlanksAndRepeats(rows, canSkip: options.SampleRows is null);
        var risks = Shares(rows, options.RiskUnit ?? UnitOf(table));
        notices.AddRange(Doubts(table.Columns, risks));
        if (!AreClasses)
        {
            if (batch is not null)
                throw new PoolCutException(new BatchOfListedSamples());
            Names = [.. rows.Select(row => row.Name)];
            Classes = table.Columns.Class is null ? null : [.. rows.Select(row => row.Class!)];
            Risks = risks;
            return;
        }

        var counts = Counts(table, batch);
        IEnumerable<T> Each<T>(Func<int, int, T> of) =>
            counts.SelectMany((count, row) => Enumerable.Range(1, count).Select(number => of(row, number)));
        Names = [.. Each((row, number) => $"{rows[row].Name} {number}")];
        Classes = [.. Each((row, _) => rows[row].Name)];
        Risks = [.. Each((row, _) => risks[row])];
    }

    /// <summary>Whether the file is a table of classes, so that the samples' names are made up.</summary>
    public bool AreClasses { get; }

    public string[] Names { get; }

    public double[] Risks { get; }

    /// <summary>The class of each sample; null if the file names none.</summary>
    public string[]? Classes { get; }

    /// <summary>The rows that were used.</summary>
    public long[] RowNumbers { get; }

    public TableReading Reading { get; }

    public IReadOnlyList<Notice> Notices => notices;

    /// <summary>A cell with a percent sign speaks for itself; the others have one unit.</summary>
    private static double[] Shares(List<RiskRow> rows, ShareUnit unit)
    {
        double Share(Written risk) =>
            unit == ShareUnit.Percent && !risk.IsPercent ? CellNumber.ShareOf(risk.Value) : risk.Value;
        return [.. rows.Select(row => Share(row.Risk))];
    }

    private static ShareUnit UnitOf(RiskRows table)
    {
        var (rows, column) = (table.Rows, table.Columns.Risk);
        var name = column.Name;
        if (name.Has("mille") || name.Text.Contains('‰') || (name.Has("per") && name.Whole.Any(char.IsAsciiDigit)))
            throw new PoolCutException(new RiskInOtherUnit(column.Header));
        var saysPercent = name.Has("percent") || name.Has("pct") || table.HasPercentBelowHeader;
        if (rows.FindIndex(row => !row.Risk.IsPercent && row.Risk.Value > 1) is >= 0 and var above)
        {
            var cell = new CellAt(rows[above].Number, $"{rows[above].Risk.Value}");
            return saysPercent
                ? ShareUnit.Percent
                : throw new PoolCutException(new RiskOutOfRange(cell, MayBePercentage: true));
        }

        // Under a header with a percent sign, 0.5 may still be a share: that is how a spreadsheet stores 50%.
        var hasBare = rows.Exists(row => !row.Risk.IsPercent && row.Risk.Value > 0);
        return hasBare && (saysPercent || rows.Exists(row => row.Risk.IsPercent))
            ? throw new PoolCutException(new RiskUnitUnsettled(column.Header))
            : ShareUnit.Fraction;
    }

    private static IEnumerable<Notice> Doubts(RiskColumns columns, double[] risks)
    {
        if (columns.MayHoldNoChances)
            yield return new RisksMayBeNoChances(columns.Risk.Header);
        if (Array.TrueForAll(risks, risk => risk is 0 or 1))
            yield return new RisksAreAllCertain(columns.Risk.Header);
        if (columns.UnusedCount is { } header)
            yield return new CountBesideSamples(header);
    }

    /// <summary>Whole numbers in proportion to the weights. The largest remainders are rounded up.</summary>
    private static int[] Apportion(double[] weights, int total)
    {
        var sum = weights.Sum();
        var exact = Array.ConvertAll(weights, weight => weight / sum * total);
        var counts = Array.ConvertAll(exact, count => (int)count);
        var byRemainder = Enumerable.Range(0, counts.Length).OrderByDescending(row => exact[row] - counts[row]);
        foreach (var row in byRemainder.Take(total - counts.Sum()).ToList())
            counts[row]++;
        return counts;
    }

    private static double[] ClassShares(List<RiskRow> rows, Column column)
    {
        // Shares add up to 1 and percentages to 100, so the sum settles the unit.
        var marked = rows.Sum(row => row.Share.IsPercent ? row.Share.Value : 0);
        var bare = rows.Sum(row => row.Share.IsPercent ? 0 : row.Share.Value);
        var whole = Math.Abs(marked + bare / AllPercent - 1) < Math.Abs(marked + bare - 1) ? AllPercent : 1;
        var sum = marked + bare / whole;
        return Math.Abs(sum - 1) <= ShareRounding
            ? [.. rows.Select(row => row.Share.Value / (row.Share.IsPercent ? 1 : whole))]
            : throw new PoolCutException(new SharesDoNotAddUp(column.Header, bare, marked));
    }

    /// <summary>"All ages" is a total if it is as large as the others together, and has their mean risk.</summary>
    private void LeaveOutTotal(RiskRows table)
    {
        const double MeanRounding = 0.1;
        var rows = table.Rows;
        var total = rows.FindIndex(row => SaysAll(row.Name) && SumsUp(row));
        if (total < 0)
            return;
        notices.Add(new ClassIsTotal(rows[total].Number, rows[total].Name));
        rows.RemoveAt(total);

        static bool SaysAll(string name) => LabelWords.IsAll(name) || LabelWords.IsAll(name.Split(' ')[0]);

        double Size(RiskRow row) => table.Columns.Share is null ? table.Counts[row.Number].Count : row.Share.Value;

        // A total often has no risk of its own.
        bool SumsUp(RiskRow row)
        {
            var others = rows.FindAll(other => other.Number != row.Number);
            var mean = others.Sum(other => Size(other) * other.Risk.Value) / Size(row);
            return Math.Abs(others.Sum(Size) - Size(row)) < ShareRounding * Size(row)
                && !(Math.Abs(row.Risk.Value - mean) > MeanRounding * mean);
        }
    }

    private void RefuseBlanksAndRepeats(List<RiskRow> rows, bool canSkip)
    {
        var seen = new Dictionary<string, long>(rows.Count);
        foreach (var row in rows)
        {
            if (double.IsNaN(row.Risk.Value))
            {
                var missing = new RiskMissing(row.Number, row.Name);
                throw new PoolCutException(canSkip ? new Skippable(missing) : missing);
            }

            if (!seen.TryAdd(row.Name, row.Number))
                throw new PoolCutException(new RiskRepeated(row.Name, seen[row.Name], row.Number, AreClasses));
        }
    }

    private int[] Counts(RiskRows table, int? batch)
    {
        var rows = table.Rows;
        var weights = table.Columns.Share is { } shares
            ? ClassShares(rows, shares)
            : [.. rows.Select(row => (double)table.Counts[row.Number].Count)];
        var total = weights.Sum() == 0 ? 0 : batch ?? (table.Columns.Share is null ? weights.Sum() : UsualBatch);
        if (total is 0 or > RiskGrouping.MaxSamples)
            throw new PoolCutException(new RiskCountOutOfRange((long)total));

        var counts = Apportion(weights, (int)total);
        var absent = rows.Where((_, row) => counts[row] == 0 && weights[row] > 0).Select(row => row.Name).ToList();
        if (absent.Count > 0)
            notices.Add(new ClassesTooRare(absent, (int)total));
        return counts;
    }
}
