using System.Text.Json;
using PoolCut.Notices;
using PoolCut.Planning;
using PoolCut.Planning.Advising;
using PoolCut.Procedures;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Options;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Planning;

/// <summary>What is best at each prevalence?</summary>
/// <param name="maps">The answer.</param>
/// <param name="here">The user's own prevalence, to mark.</param>
/// <param name="terms">What the front end calls the settings.</param>
internal sealed class MapReport(MapReport.Maps maps, double? here, Terms terms) : Report
{
    /// <summary>The table for a person stops below this: designs there differ by too little to matter.</summary>
    private const double LowestShown = 1e-4;

    /// <summary>Enough to tell the two ends of a narrow segment apart.</summary>
    private const int SwitchDigits = 5;

    /// <summary>A smaller saving is what rounding leaves at a break-even, and is given as 0.</summary>
    private const double SavingRounding = 1e-12;

    /// <summary>The one that the summary, the table and the plot show.</summary>
    private readonly DesignMap map = maps.LeadsWithOptimum ? maps.Optimum : maps.Advised;

    /// <summary>The bare optima are in every answer, so a warning that they rest on misses is too.</summary>
    public override IReadOnlyList<Notice> Notices => maps.LeadsWithOptimum
        ? [.. map.Notices, .. OptimumIgnoresBatch.IfGiven(maps.Batch)]
        : [.. map.Notices.Union(maps.Optimum.DoubtNotices), .. maps.Optimum.Notices.OfType<SavingsTurnToMisses>()];

    public static MapReport Answer(Request request)
    {
        var here = DiseasesInput.Prevalence(request);
        var procedures = PlanningQuestions.ProcedureNames(request);
        var batch = request.Get(PlanningQuestions.Batch);
        var conditions = ConditionsInput.Read(request);
        var rows = request.Get(DesignOptions.Rows);
        SearchScope Scope() => DesignMap.ScopeOf(conditions, procedures, rows, request.Cancellation);

        // The two searches share nothing, so running them side by side changes no result.
        var advising = Task.Run(() => DesignMap.Advised(Scope(), batch, request.Cancellation));
        var optimum = DesignMap.Optimal(Scope(), request.Progress, request.Cancellation);
        var advised = advising.GetAwaiter().GetResult();
        return new(new(optimum, advised, batch, request.Get(PlanningQuestions.Optimum)), here, request.Terms);
    }

    public override void WriteText(TextWriter writer)
    {
        var lowest = Math.Min(LowestShown, here ?? 1);
        var shown = map.Segments.Where(segment => segment.To > lowest).ToList();

        writer.Paragraph(MapSummary.Text(map, here));
        writer.WriteLine();
        Tabulate(shown).WriteText(writer);
        writer.WriteLine();
        if (shown.Count < map.Segments.Count)
        {
            writer.Paragraph(
                $"Below {Show.Percent(shown[0].From)} the design changes further; "
                + "--csv and --json give every segment.");
        }

        writer.Paragraph(ScopeWords.Searched(map.Scope, terms));
        foreach (var note in map.Notes)
            writer.Paragraph(note.Wording(terms));
        if (maps.LeadsWithOptimum && shown.Exists(segment => DesignWords.LongPools(segment.Design) is not null))
            writer.Paragraph("Long lists of pools are cut short here; --csv and --json give them in full.");
    }

    public override Table ToTable() => Tabulate(map.Segments);

    public override Figure ToFigure() => MapFigure.Draw(map, here);

    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("summary", MapSummary.Text(map, here));
        json.Number("prevalence", here);
        json.Number("correlation", map.Scope.Conditions.Correlation);
        json.Number("batch", maps.Batch);
        json.Objects("advisedSegments", maps.Advised.Segments, segment => WriteSegment(json, segment));
        json.Objects("segments", maps.Optimum.Segments, segment => WriteSegment(json, segment));
        json.Flag("exact", maps.Optimum.Doubts.Count == 0);
        json.ScopeFields(map.Scope, map.Scope.LeftOut, terms);
    }

    private void WriteSegment(Utf8JsonWriter json, Segment segment)
    {
        var middle = map.EvaluateMiddle(segment);
        json.Number("from", segment.From);
        json.Number("to", segment.To);
        json.ChoiceFields(segment.Design);
        json.Number("rounds", middle.Rounds);
        json.Number("savingFrom", Saving(segment, segment.From));
        json.Number("savingTo", Saving(segment, segment.To));
        json.Number("sensitivity", middle.Sensitivity);
        json.Number("worstSensitivity", middle.WorstSensitivity);
        if (maps.Batch is not null && segment.Workload is { } workload)
            json.LotFields(workload.Lots);
    }

    private Table Tabulate(IEnumerable<Segment> segments)
    {
        var table = new Table(
            ("from", "From"),
            ("to", "To"),
            ("procedure", "Procedure"),
            ("n", "n"),
            ("rounds", "Rounds"),
            ("savingFrom", "Saving"),
            ("savingTo", "at end"),
            ("sensitivity", "Finds"),
            ("pools", "Pools"));
        foreach (var segment in segments)
        {
            var middle = map.EvaluateMiddle(segment);
            table.Add(
                Cell.Percent(segment.From, SwitchDigits),
                Cell.Percent(segment.To, SwitchDigits),
                DesignWords.ProcedureName(segment.Design),
                Cell.Count(segment.Design?.N),
                Cell.Count(middle.Rounds),
                Cell.Percent(Saving(segment, segment.From)),
                Cell.Percent(Saving(segment, segment.To)),
                Cell.Percent(middle.Sensitivity),
                PoolsCell(segment.Design));
        }

        return table;
    }

    /// <summary>An advised hierarchy splits evenly, so its sizes say all that a person needs.</summary>
    private Cell PoolsCell(Design? design)
    {
        var typed = DesignWords.PoolsCell(design);
        var isEven = !maps.LeadsWithOptimum && design?.Procedure.Pools is { Rounds: > 2 };
        return isEven ? typed with { Shown = DesignWords.Outline(design) } : typed;
    }

    private double Saving(Segment segment, double p)
    {
        var saving = map.Evaluate(segment, p).Saving;
        return Math.Abs(saving) > SavingRounding ? saving : 0;
    }

    /// <summary>The bare optima and the advised designs, under the same conditions.</summary>
    internal sealed record Maps(DesignMap Optimum, DesignMap Advised, int? Batch, bool LeadsWithOptimum);
}
