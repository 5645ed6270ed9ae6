using PoolCut.Files.Cells;
using PoolCut.Files.Columns;
using PoolCut.Files.Labels;
using PoolCut.Files.Rows;
using PoolCut.Runs;

namespace PoolCut.Files.Instruments;

/// <summary>A column that gives no result, and is watched for cells that speak against a negative.</summary>
internal sealed class RemarkColumn
{
    private static readonly string[] Approvals = Roles.Words("pass passed valid ok accepted approved qc");
    private static readonly string[] ControlWords = Roles.Words("control ctrl kontrolle pc ptc ic ipc");

    private readonly Column column;
    private readonly bool isOfInternalControl;
    private readonly bool isOfControl;

    /// <summary>Among words, "undetermined" is inconclusive, and among Ct values it is no signal.</summary>
    private readonly bool isWorded;

    /// <summary>Whether at least half of its cells are results in words, or say "pass".</summary>
    private readonly bool givesVerdicts;

    /// <summary>What a yes says, as under "Invalid" or "Positive".</summary>
    private readonly RemarkKind? yes;

    /// <summary>Whether a no is a doubt, as under "QC passed".</summary>
    private readonly bool asksApproval;

    public RemarkColumn(Column column, List<string> cells, Calling calling)
    {
        this.column = column;
        isOfInternalControl = MarkerColumns.IsOfInternalControl(column, calling);
        isOfControl = isOfInternalControl || Array.Exists(ControlWords, column.Name.Has);
        isWorded = cells.Exists(CellWords.SpellsResult) && !cells.Exists(CellNumber.IsUsualCt);
        var verdicts = cells.Count(cell => CellWords.SpellsResult(cell) || LabelWords.IsPass(cell));
        givesVerdicts = verdicts > 0 && 2 * verdicts >= cells.Count;
        var asked = Remark.In(column.Header, column.Header).FirstOrDefault()?.Kind;
        asksApproval = asked is null && Array.Exists(Approvals, column.Name.Has) && !column.Name.Has("flag");
        var isOfResults = Roles.Result.Suggests(column.Name) && !column.Name.Has("status") && !asksApproval;
        if (asked is not (null or RemarkKind.Positive))
            yes = RemarkKind.Doubt;
        else if (isOfResults && !LabelRoles.Well.Suggests(column.Name))
            yes = RemarkKind.Positive;
    }

    public IEnumerable<Remark> Read(TableRow row)
    {
        var text = row.Text(column);
        var remarks = ByHeader(text) is { } kind ? [new(column.Header, text, kind)] : Remark.In(column.Header, text);
        return remarks
            .Where(remark => !(isOfControl && remark.Kind == RemarkKind.Positive))
            .Select(remark => remark with { IsOfInternalControl = isOfInternalControl });
    }

    /// <summary>Null unless the cell takes its meaning from its column.</summary>
    private RemarkKind? ByHeader(string text)
    {
        if (CellWords.IsDash(text))
            return null;
        if (isOfInternalControl && yes != RemarkKind.Doubt && CellWords.IsNoSignal(text))
            return RemarkKind.Invalid;
        var isSerial = CellNumber.IsNumber(text) && Remark.AsksRepeat(column.Header);
        if (yes is not null && LabelWords.IsYes(text) && !isSerial)
            return yes;
        if (asksApproval && LabelWords.IsNo(text) && !CellWords.SpellsResult(text))
            return RemarkKind.Doubt;
        if (givesVerdicts && Remark.IsUnknown(text))
            return RemarkKind.Unknown;
        var isUndetermined = CellWords.IsNoSignal(text) && CellWords.Result(text) == Outcome.Inconclusive;
        return isWorded && isUndetermined ? RemarkKind.Doubt : null;
    }
}
