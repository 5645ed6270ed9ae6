using PoolCut.Files;
using PoolCut.Files.Rows;
using PoolCut.Notices;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Surveillance;

/// <summary>How a file was understood, in words.</summary>
internal static class ReadingText
{
    /// <summary>What was read, filtered, added over and left out.</summary>
    public static string Sentence(TableReading reading)
    {
        // A second column in one role is numbered, as in "cluster2".
        var columns = reading.Columns
            .GroupBy(column => column.Role.AsSpan().TrimEnd("0123456789").ToString(), column => column.Header)
            .Select(role => $"{role.Key} from {UserText.Joined([.. role.Select(Show.Quoted)])}");
        List<string> clauses = [$"Read {Rows(reading.Rows)}, taking {string.Join(", ", columns)}"];
        if (reading.Where.Count > 0)
        {
            var conditions = UserText.List(reading.Where.Select(condition => condition.ToString()));
            clauses.Add($"filtered by {conditions}, which passed over {Rows(reading.Filtered)}");
        }

        if (reading.AddedOver.Count > 0)
            clauses.Add($"added over the values of {UserText.List(reading.AddedOver)}");
        if (reading.Omissions.Count > 0)
            clauses.Add($"left out {string.Join(", ", reading.Omissions.Select(own => new LeftOut(own).What()))}");
        return string.Join("; ", clauses) + ".";
    }

    /// <summary>The way to undo what was added over, to follow the sentence; empty if nothing was.</summary>
    public static string Offer(TableReading reading, Terms terms) => reading.AddedOver.Count == 0
        ? ""
        : $" {terms.Name(FileSettings.Where)} chooses one value, and {terms.Name(FileSettings.By)} answers for each.";

    /// <summary>As the JSON has it.</summary>
    public static string Word(OmissionReason reason) => reason switch
    {
        OmissionReason.MissingValue => "missing-value",
        OmissionReason.MissingResult => "missing-result",
        OmissionReason.Inconclusive => "inconclusive",
        OmissionReason.Invalid => "invalid",
        OmissionReason.Unresolved => "unresolved",
        OmissionReason.NoCt => "no-ct",
        OmissionReason.Total => "total",
        OmissionReason.Control => "control",
        OmissionReason.InternalControl => "internal-control",
        OmissionReason.Omitted => "omitted",
        OmissionReason.InTotal => "in-total",
        OmissionReason.BadRow => "bad-row",
        _ => "note",
    };

    private static string Rows(long count) => $"{Show.Count(count)} {(count == 1 ? "row" : "rows")}";
}
