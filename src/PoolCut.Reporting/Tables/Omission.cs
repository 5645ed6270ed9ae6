using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Tables;

/// <summary>Why a row or a result is not in the sums.</summary>
internal enum Gap
{
    MissingValue,
    MissingResult,
    Inconclusive,
    Invalid,
    Unresolved,
    NoCt,
    Total,
    Note,
}

/// <summary>All that was left out for one reason.</summary>
internal sealed record Omission(Gap Gap, long Count, long FirstRow)
{
    /// <summary>As in the JSON.</summary>
    public string Reason => Words.Reason;

    public string Sentence => $"Left out: {Show.Count(Count)} {Words.What.Replace("(s)", Count == 1 ? "" : "s", StringComparison.Ordinal)} "
        + $"({(Count == 1 ? "" : "first in ")}row {FirstRow}).";

    private (string Reason, string What) Words => Gap switch
    {
        Gap.MissingValue => ("missing-value", "row(s) with a missing value"),
        Gap.MissingResult => ("missing-result", "missing result(s)"),
        Gap.Inconclusive => ("inconclusive", "inconclusive result(s)"),
        Gap.Invalid => ("invalid", "invalid result(s)"),
        Gap.Unresolved => ("unresolved", "inconclusive, invalid or missing result(s)"),
        Gap.NoCt => ("no-ct", "sample(s) that did not amplify or did not test positive"),
        Gap.Total => ("total", "row(s) of totals or averages"),
        _ => ("note", "row(s) of notes, units or repeated headers"),
    };
}
