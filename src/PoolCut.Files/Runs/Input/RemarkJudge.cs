using PoolCut.Files.Cells;
using PoolCut.Files.Instruments;
using PoolCut.Notices;
using PoolCut.Runs;
using static PoolCut.Notices.UserText;

namespace PoolCut.Files.Runs.Input;

/// <summary>Holds a well's negatives against what the rest of its rows says. A plain failure is honoured.</summary>
/// <param name="diseases">For each disease, its targets, and its own name if it has one.</param>
/// <param name="notices">Where to tell.</param>
internal sealed class RemarkJudge(ILookup<int, Marker> diseases, List<Notice> notices)
{
    /// <summary>A control passes on its values only if nothing beside them says that it failed.</summary>
    public static void CheckPassed(IEnumerable<ResultRow> rows, ControlKind kind)
    {
        // Software calls a well without template invalid, for its lack of an internal control.
        var isBlank = kind is ControlKind.NoTemplate or ControlKind.Negative;
        bool Contradicts(Remark remark) => remark.Kind switch
        {
            RemarkKind.Positive => kind == ControlKind.NoTemplate,
            RemarkKind.Unknown => false,
            _ when !isBlank => true,
            RemarkKind.Invalid => !remark.IsOfInternalControl && Folding.Fold(remark.Text) != "invalid",
            _ => false,
        };
        foreach (var row in rows)
        {
            if (row.Well.Remarks.FirstOrDefault(Contradicts) is { } said)
                throw new PoolCutException(new RemarkContradicts(row, said, "a control that passed"));
        }
    }

    /// <summary>The findings, with none left negative that a remark speaks against.</summary>
    /// <exception cref="PoolCutException">A remark says positive, or could be meant in two ways.</exception>
    public Finding[] Judge(IReadOnlyList<ResultRow> rows, Finding[] findings)
    {
        var remarks = rows.SelectMany(row => row.Well.Remarks.Select(remark => (Row: row, Remark: remark)));
        foreach (var (row, remark) in remarks.OrderBy(pair => pair.Remark.Kind))
        {
            var isClear = Array.TrueForAll(findings, finding => finding is Finding.Negative or Finding.Pending);
            switch (remark.Kind)
            {
                case RemarkKind.Invalid:
                    findings = Honour(row, remark, findings, Finding.Invalid);
                    break;
                case RemarkKind.Inconclusive when !findings.Contains(Finding.Inconclusive):
                    findings = Honour(row, remark, findings, Finding.Inconclusive);
                    break;
                case RemarkKind.Positive when IsOfNegative(row, remark, rows, findings) && IsLate(row, findings):
                    if (!notices.OfType<CutoffOverrulesRemark>().Any(told => told.Remark.Header == remark.Header))
                        notices.Add(new CutoffOverrulesRemark(row, remark));
                    break;
                case RemarkKind.Doubt or RemarkKind.Unknown when isClear && findings.Contains(Finding.Negative):
                case RemarkKind.Positive when IsOfNegative(row, remark, rows, findings):
                    throw new PoolCutException(new RemarkContradicts(row, remark, "negative"));
                case RemarkKind.Doubt when findings.Contains(Finding.Negative) && !findings.Any(Findings.IsUnclear):
                    Tell(row, remark, taken: null);
                    break;
            }
        }

        return findings;
    }

    /// <summary>A positive stands, as it does beside an internal control that failed.</summary>
    private Finding[] Honour(ResultRow row, Remark remark, Finding[] findings, Finding taken)
    {
        if (!findings.Contains(Finding.Negative))
            return findings;
        Tell(row, remark, taken);
        return Array.ConvertAll(findings, finding => finding == Finding.Negative ? taken : finding);
    }

    /// <summary>One notice for each column and finding, however many wells it is of.</summary>
    private void Tell(ResultRow row, Remark remark, Finding? taken)
    {
        var told = notices.OfType<RemarksBeside>()
            .FirstOrDefault(own => own.First.Header == remark.Header && own.Taken == taken);
        if (told is null)
            notices.Add(told = new(remark, taken, []));
        told.Wells.Add(row.Name);
    }

    /// <summary>"Positive" is of the diseases that it names, or else of its row's, or else of any.</summary>
    private bool IsOfNegative(ResultRow row, Remark remark, IReadOnlyList<ResultRow> rows, Finding[] findings)
    {
        var own = Where(row.IsOf);
        if (row.Label is not null && own.Count == 0)
            return false;

        var words = $"{remark.Header} {remark.Subject}".Split(' ', '_', ':').Append(remark.Subject);
        var named = Where(marker => words.Any(word => Folding.Fold(word) == Folding.Fold(marker.Name)));
        var isOfWholeWell = rows.All(other => other.Well.Remarks.Contains(remark) || Where(other.IsOf).Count == 0);
        var meant = named.Count > 0 ? named : isOfWholeWell ? [] : own;
        return meant.Count > 0
            ? meant.Exists(disease => findings[disease] == Finding.Negative)
            : findings.Contains(Finding.Negative)
                && !Array.Exists(findings, finding => finding is Finding.Positive or Finding.Inconclusive);
    }

    /// <summary>Whether the row has a target's Ct value, which can be negative only by the cut-off.</summary>
    private bool IsLate(ResultRow row, Finding[] findings) => row.RestsOnCutoff
        && (row.Label is null || Where(row.IsOf).Exists(disease => findings[disease] == Finding.Negative));

    private List<int> Where(Func<Marker, bool> isMeant) =>
        [.. diseases.Where(markers => markers.Any(isMeant)).Select(markers => markers.Key)];
}

internal sealed record RemarkContradicts(ResultRow Row, Remark Remark, string Reading) : Notice("remark-contradicts")
{
    public override string Wording(Terms terms) =>
        $"{Row.Place}: {Quoted(Row.Name)} would be read as {Reading}, but has {Quoted(Remark.Text)} under "
        + $"{Quoted(Remark.Header)}. Correct its result ('invalid' has it tested again). If that column says nothing "
        + $"of this test, give {terms.Given(RunSettings.IgnoreColumn, Plain(Remark.Header))}. Nothing was recorded.";
}

/// <summary>Software may call any curve positive, however late. The laboratory's cut-off decides.</summary>
internal sealed record CutoffOverrulesRemark(ResultRow Row, Remark Remark) : Notice("cutoff-overrules-remark")
{
    public override string Wording(Terms terms) =>
        $"The column {Quoted(Remark.Header)} says {Quoted(Remark.Text)} where a Ct value is not below the cut-off, "
        + $"first for {Quoted(Row.Name)} ({Row.Place}). The cut-off decided: such a well is negative.";
}

/// <summary>Negatives that were taken for something else because of a remark; or left, if that is null.</summary>
internal sealed record RemarksBeside(Remark First, Finding? Taken, List<string> Wells)
    : Notice("remarks-beside-results")
{
    public override string Wording(Terms terms) =>
        $"The column {Quoted(First.Header)} says {Quoted(First.Text)} or the like of {List(Wells.Distinct())}"
        + (Taken is { } taken
            ? $", so what would be negative there was taken as {taken.Word()}. If that column says nothing of these "
                + $"tests, read the file again with {terms.Given(RunSettings.IgnoreColumn, Plain(First.Header))}."
            : ". One disease is positive there, and the others were left negative: check that they are.");
}
