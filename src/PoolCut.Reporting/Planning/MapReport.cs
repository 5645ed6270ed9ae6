using System.Text.Json;
using PoolCut.Laboratory;
using PoolCut.Planning;
using PoolCut.Procedures;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;
using static PoolCut.Reporting.Planning.PlanningWords;

namespace PoolCut.Reporting.Planning;

/// <summary>What is best at each prevalence?</summary>
/// <param name="map">The answer.</param>
/// <param name="here">The user's own prevalence, to mark.</param>
/// <param name="named">Whether the user chose the procedures, so that leaving one out deserves a warning.</param>
internal sealed class MapReport(DesignMap map, double? here, bool named) : Report
{
    /// <summary>Below this prevalence the table for a person stops: designs there differ by too little to matter.</summary>
    private const double LowestShown = 1e-4;

    public override IReadOnlyList<string> Warnings => field ??= [.. FindWarnings()];

    private Conditions Conditions => map.Scope.Conditions;

    public static MapReport Answer(Request request)
    {
        var (here, procedures) = (request.Probability("prevalence"), ProcedureNames(request));
        return new(DesignMap.Find(ConditionsInput.Read(request), procedures, request.Progress, request.Cancellation), here, procedures is not null);
    }

    public override void WriteText(TextWriter writer)
    {
        writer.Paragraph(Summary());
        writer.WriteLine();
        var shown = map.Segments.Where(segment => segment.To > Math.Min(LowestShown, here ?? 1)).ToList();
        Tabulate(shown).WriteText(writer);
        writer.WriteLine();
        if (shown.Count < map.Segments.Count)
            writer.Paragraph($"Below {Show.Percent(shown[0].From)} the design changes further; --csv and --json give every segment.");
        writer.Paragraph(Searched(map.Scope));
        foreach (var exclusion in map.Scope.Excluded.Where(_ => !named))
            writer.Paragraph(LeftOut(exclusion));
        if (shown.Select(segment => PoolsCell(segment.Design)).Any(pools => pools.Stored.Length > pools.Shown.Length))
            writer.Paragraph("Long lists of pools are cut short here; --csv and --json give them in full.");
    }

    public override Table ToTable() => Tabulate(map.Segments);

    private Table Tabulate(IEnumerable<Segment> segments)
    {
        var table = new Table(
            ("from", "From"), ("to", "To"), ("procedure", "Procedure"), ("n", "n"), ("rounds", "Rounds"),
            ("savingFrom", "Saving"), ("savingTo", "at end"), ("sensitivity", "Finds"), ("pools", "Pools"));
        foreach (var segment in segments)
        {
            var (design, middle) = (segment.Design, Middle(segment));
            table.Add(
                Cell.Percent(segment.From, 5), Cell.Percent(segment.To, 5), design?.Procedure.Name ?? Individual, Cell.Count(design?.N),
                Cell.Count(middle.Rounds), Cell.Percent(Saving(segment, segment.From)), Cell.Percent(Saving(segment, segment.To)),
                Cell.Percent(middle.Sensitivity), PoolsCell(design));
        }

        return table;
    }

    public override Figure ToFigure() => MapFigure.Draw(map, here);

    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("summary", Summary());
        json.Number("prevalence", here);
        json.Objects("segments", map.Segments, segment =>
        {
            var middle = Middle(segment);
            json.Number("from", segment.From);
            json.Number("to", segment.To);
            WriteDesign(json, segment.Design);
            json.Number("rounds", middle.Rounds);
            json.Number("savingFrom", Saving(segment, segment.From));
            json.Number("savingTo", Saving(segment, segment.To));
            json.Number("sensitivity", middle.Sensitivity);
        });
        json.Flag("exact", map.Doubts.Count == 0);
        WriteScope(json, map.Scope, map.Scope.Excluded);
    }

    private Evaluation Middle(Segment segment) => map.Evaluate(segment, (segment.From + segment.To) / 2);

    /// <summary>At a break-even point, what is left is rounding.</summary>
    private double Saving(Segment segment, double p) =>
        map.Evaluate(segment, p).Saving is var saving && Math.Abs(saving) > 1e-12 ? saving : 0;

    private string Summary()
    {
        var ranges = new List<(double From, double To)>();
        foreach (var segment in map.Segments.Where(segment => segment.Design is not null))
        {
            if (ranges is [.., var last] && last.To == segment.From)
                ranges[^1] = (last.From, segment.To);
            else
                ranges.Add((segment.From, segment.To));
        }

        var pays = Conditions.MinSaving > 0 ? $"saves at least {Show.Percent(Conditions.MinSaving, 6)}" : "pays";
        var final = Describe(map.Segments.LastOrDefault(segment => segment.Design is not null)?.Design);
        var verdict = ranges switch
        {
            [] => $"Do not pool: no design within the limits {pays} at any prevalence.",
            [(0, 1)] => $"On these terms pooling {pays} at every prevalence.",
            [(0, var end)] => $"Pooling {pays} up to a prevalence of {Show.Percent(end, 4)}, where the last design is {final}; "
                + "above that, test one by one.",
            _ => $"Pooling {pays} at prevalences {string.Join(" and ", ranges.Select(Span))}; elsewhere, test one by one.",
        };
        return here is { } p && ranges.Count > 0
            ? $"{verdict} At {Show.Percent(p, 4)} the best is {Describe(map.At(p).Design)}, {Span((map.At(p).From, map.At(p).To))}."
            : verdict;

        static string Span((double From, double To) range) => $"from {Show.Percent(range.From, 4)} to {Show.Percent(range.To, 4)}";
    }

    private IEnumerable<string> FindWarnings()
    {
        var pooled = map.Segments.Where(segment => segment.Design is not null).ToList();
        var (single, cap) = (Evaluation.OneByOne(0.5, Conditions), map.Scope.MaxPool);
        if (pooled.Find(segment => IsAllMissing(segment, segment.To)) is { } hollow)
        {
            var from = IsAllMissing(hollow, hollow.From)
                ? hollow.From
                : Numerics.Floating.Root(p => IsAllMissing(hollow, p) ? 1 : -1, hollow.From, hollow.To);
            yield return $"From a prevalence of {Show.Percent(from)}, the whole saving in tests comes from missing positives, which are then "
                + $"never retested. {Guards(Conditions)}";
        }

        if (pooled.Count > 0 && pooled.Min(segment => Middle(segment).Sensitivity) is var least && least < 0.95 * single.Sensitivity)
        {
            yield return $"Some of these designs find only {Show.Percent(least)} of the positives; {OneByOne} finds "
                + $"{Show.Percent(single.Sensitivity)}.";
        }

        if (pooled.Exists(segment => Middle(segment).LargestPool == cap))
            yield return $"Designs with pools of {Show.Count(cap)} sit on the cap, so larger pools may do better at those prevalences.";
        if (single.Sensitivity < Conditions.MinSensitivity && pooled.Count < map.Segments.Count)
            yield return $"Where the map says {Individual}, nothing meets --min-sensitivity: not even {OneByOne}.";
        if (pooled.Exists(segment => segment.Design!.Procedure.Pools?.Rounds < Conditions.Assay.Stages))
            yield return "A hierarchy with fewer rounds than there are stage values uses only the first of them.";
        foreach (var sentence in map.Scope.Excluded.Where(_ => named).Select(LeftOut).Concat(map.Doubts))
            yield return sentence;
    }

    private bool IsAllMissing(Segment segment, double p) =>
        map.Evaluate(segment, p) is { TestsPerItem: < 1 - 1e-9 } result
            && result.TestsPerItem + Candidate.SavedByMissing(segment.Design!, result) > 1;
}
