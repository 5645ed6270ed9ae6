using System.Text.Json;
using PoolCut.CutPoints;
using PoolCut.Laboratory;
using PoolCut.Procedures;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.CutPoints;

/// <summary>The answer to <c>cutpoint</c> without a procedure: the paper's six, side by side.</summary>
internal sealed class CutPointTableReport : Report
{
    private readonly List<CutPointReport> results = [];
    private readonly List<string> warnings = [];

    public CutPointTableReport(Conditions conditions, Request request)
    {
        Procedure[] procedures =
            [Procedure.Dorfman, Procedure.SquareArray, Procedure.ModifiedDorfman, Procedure.Sterrett, Procedure.Pairwise, Procedure.Halving];
        var notes = new List<(string Name, string Sentence)>();
        foreach (var procedure in procedures)
        {
            try
            {
                var result = new CutPointReport(procedure, conditions, request);
                results.Add(result);
                if (!result.IsProved)
                {
                    notes.AddRange(
                        result.Warnings.Where(w => !w.StartsWith('(') && !w.Contains("(M1)", StringComparison.Ordinal)).Select(w => (procedure.Name, w)));
                }
            }
            catch (PoolCutException refusal) when (results.Count > 0 || procedure != procedures[^1])
            {
                notes.Add((procedure.Name, "Left out. " + refusal.Message));
            }
        }

        warnings.AddRange(notes.GroupBy(note => note.Sentence, note => note.Name).Select(same => $"{string.Join(", ", same)}: {same.Key}"));
    }

    public override IReadOnlyList<string> Warnings => warnings;

    public override bool IsProved => results.TrueForAll(result => result.IsProved);

    public override Table ToTable() => CutPointReport.TableOf(results);

    public override void WriteText(TextWriter writer)
    {
        var values = results.Select(result => result.Analysis.Discrete?.Value).ToList();
        var span = string.Join(" to ", new[] { values.Min(), values.Max() }.Select(value => Show.Percent(value, 4)).Distinct());
        writer.Paragraph(values.Max() is null
            ? "None of these procedures has a cut-point under these conditions."
            : $"{(values.Contains(null) ? "Those that have a cut-point" : "These procedures")} stop paying at a prevalence of {span}.");

        var table = new Table(("", "Procedure"), ("", "Type"), ("", "Continuous"), ("", "at n"), ("", "Discrete"), ("", "at n"), ("", "Status"));
        foreach (var result in results)
        {
            var (real, whole) = (result.Analysis.Continuous, result.Analysis.Discrete);
            table.Add(
                result.Procedure.Name, result.Analysis.Bifurcation.Word(), Cell.Number(real?.Value, 12), Place(real), Cell.Number(whole?.Value, 12),
                Place(whole), new[] { real?.Status, whole?.Status }.Max()?.Word());
        }

        writer.WriteLine();
        table.WriteText(writer);
        writer.WriteLine();
        writer.Paragraph("n is the pool size, the array's side, or halving's exponent. A procedure defined for whole n only has no continuous "
            + "cut-point. Name a procedure to see its enclosures and assumptions.");
    }

    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteStartArray("results");
        foreach (var result in results)
            result.WriteJson(json);
        json.WriteEndArray();
    }

    private static Cell Place(CutPoint? cut) => cut?.Location switch
    {
        CutPointLocation.Everywhere => "any",
        CutPointLocation.Infinity => "∞",
        _ => Cell.Number(cut?.N, 7),
    };
}
