using System.Text.Json;
using PoolCut.Files.Runs.Output;
using PoolCut.Notices;
using PoolCut.Reporting.Output;
using PoolCut.Reporting.Runs;
using PoolCut.Runs;

namespace PoolCut.Web.Bench;

/// <summary>What the command would answer, with the record to keep and the plates to draw.</summary>
/// <param name="step">The step that was taken.</param>
/// <param name="textBefore">The record as it was sent.</param>
/// <param name="terms">Those of the request.</param>
internal sealed class BenchReport(RunStep step, string textBefore, Terms terms) : Report
{
    private readonly RunReport status = new(step.Record, step.Notices);
    private readonly Run run = step.Record.Run;

    /// <summary>The file to reply with instead, if one was asked for.</summary>
    public RunFile? Download { get; init; }

    public override IReadOnlyList<Notice> Notices => status.Notices;

    public override void WriteText(TextWriter writer) => status.WriteText(writer);

    public override Table ToTable() => status.ToTable();

    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("record", textBefore + step.Appended);
        json.WriteBoolean("changed", step.Appended.Length > 0);
        json.WritePropertyName("status");
        status.WriteJson(json, terms);

        json.WriteNumber("plateRows", run.Setup.Plate.Rows);
        json.WriteNumber("plateColumns", run.Setup.Plate.Columns);
        json.Objects("rounds", run.Rounds, round =>
        {
            json.Texts("files", RunFiles.Of(run, round).Select(file => file.Name));
            json.Objects("plates", round.Plates, plate => WritePlate(json, plate));
        });
        json.Texts("resultFiles", RunFiles.OfResults(run).Select(file => file.Name));
        json.Texts("toRecheck", Intake.OpenToRecheck(run).Select(pool => pool.Name));
    }

    private static void WritePlace(Utf8JsonWriter json, string name, WellPosition well)
    {
        json.WriteString("name", name);
        json.WriteString("well", well.ToString());
        json.WriteNumber("row", well.Row);
        json.WriteNumber("column", well.Column);
    }

    private void WritePlate(Utf8JsonWriter json, Plate plate)
    {
        json.WriteString("name", plate.Name);
        json.WriteBoolean("void", plate.IsVoid);
        json.Objects("tests", plate.Tests, test =>
        {
            WritePlace(json, test.Name, test.Well);
            json.WriteNumber("number", test.Number);
            json.Texts("samples", run.SamplesOf(test).Select(sample => sample.Barcode));
            json.WriteBoolean("awaited", test.IsAwaited);
            json.WriteString("result", test.Recorded is { } findings ? Findings.Overall(findings).Word() : null);
            if (run.Setup.HasSeveralDiseases)
                json.Texts("results", (test.Recorded ?? []).Select(Findings.Word));
        });
        json.Objects("controls", plate.Controls, control =>
        {
            WritePlace(json, control.Name, control.Well);
            json.WriteString("kind", control.Kind.Word());
            json.WriteString("abbreviation", control.Kind.Abbreviation());
            json.Flag("passed", plate.Passed(control.Kind));
        });
    }
}
