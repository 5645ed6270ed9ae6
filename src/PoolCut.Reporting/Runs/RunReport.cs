using System.Text.Json;
using PoolCut.Files.Labels;
using PoolCut.Files.Runs.Input;
using PoolCut.Files.Runs.Output;
using PoolCut.Files.Runs.Record;
using PoolCut.Notices;
using PoolCut.Reporting.Output;
using PoolCut.Runs;

namespace PoolCut.Reporting.Runs;

/// <summary>Where a run stands: the tests that are due, the calls so far, and what needs looking at.</summary>
/// <param name="record">The run.</param>
/// <param name="ofStep">What the step that led here assumed or left out.</param>
internal sealed class RunReport(RunRecord record, IReadOnlyList<Notice> ofStep) : Report
{
    /// <summary>The JSON of a large run is passed on in pieces of about this size, and never held whole.</summary>
    private const int PieceBytes = 1 << 16;

    private readonly Run run = record.Run;

    /// <summary>Where the run's files are; null if they are in no folder.</summary>
    public string? Folder { get; init; }

    /// <summary>What is out of the ordinary in the run itself, whichever step is being answered.</summary>
    public IReadOnlyList<Notice> Flags => field ??= [.. RunReview.Flags(run)];

    public override IReadOnlyList<Notice> Notices => field ??= [.. ofStep, .. Flags, .. Cautions()];

    public override void WriteText(TextWriter writer) => new RunText(run, Folder, writer).Write();

    public override Table ToTable()
    {
        var table = new Table([.. RunTables.ResultHeaders(run).Select(name => (name, name))]);
        foreach (var row in RunTables.ResultRows(run))
            table.Add(Array.ConvertAll(row, text => (Cell)text));
        return table;
    }

    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("summary", RunText.Summary(run));
        json.WriteString("run", run.Setup.Name);
        json.WriteString("design", run.Setup.Design);
        json.WriteNumber("round", run.Current.Number);
        json.WriteBoolean("finished", run.IsFinished);
        json.WriteNumber("tests", run.Tests.Count(test => !test.IsAwaited));
        if (run.Setup.HasSeveralDiseases)
            json.Objects("diseases", Enumerable.Range(0, run.Setup.Diseases.Count), index => WriteDisease(json, index));

        // No flag names a setting, so each reads the same in every front end.
        json.Texts("flags", Flags.Select(flag => flag.Text));
        json.Objects("next", run.Awaited, test => WriteTest(json, test));
        json.Objects("calls", Enumerable.Range(0, run.Setup.Samples.Count), sample => WriteCalls(json, sample));
        json.Texts("files", RunFiles.All(run).Select(file => file.Name));
        json.Objects("history", Steps(), step =>
        {
            json.WriteString("time", RecordValues.Of(step.Time));
            json.Objects("inputs", step.Inputs, input =>
            {
                json.WriteString("name", input.Name);
                json.WriteString("sha256", input.Sha256);
            });
            json.WriteNumber("results", step.Results.Count);
            json.WriteString("correction", step.Correction);
        });
    }

    private static void PassOn(Utf8JsonWriter json)
    {
        if (json.BytesPending > PieceBytes)
            json.Flush();
    }

    private IEnumerable<RunEntry> Steps() => run.History.Prepend(new(record.Started) { Inputs = [record.Samples] });

    private IEnumerable<Notice> Cautions()
    {
        if (record.IsCutOff)
            yield return new RecordCutOff();
        foreach (var targets in run.Calling.Targets.GroupBy(target => target.Disease, target => target.Name))
        {
            var disease = run.Setup.Diseases[targets.Key];
            if (run.Setup.HasSeveralDiseases && Pathogens.StrangerAmong(disease, [.. targets]) is { } stranger)
                yield return new TargetLikeDisease(stranger, disease);
            else if (!ofStep.OfType<TargetsLikeDiseases>().Any() && Pathogens.SeveralAmong(targets) is [_, ..] names)
                yield return new TargetsLikeDiseases(names, run.Setup.Name);
        }

        foreach (var doubt in CutoffChanges.Doubts(run))
            yield return doubt;
        if (RunReview.Unchecked(run) is [_, ..] plates)
            yield return new ControlsUnchecked(plates.ConvertAll(plate => plate.Name));
        if (run.Setup.Samples.Select(sample => sample.Barcode).Where(CsvLine.IsFormula).ToList() is [_, ..] barcodes)
            yield return new BarcodesLikeFormulas(barcodes, run.Setup.Paperwork.HasExactBarcodes);
    }

    private void WriteDisease(Utf8JsonWriter json, int disease)
    {
        json.WriteString("disease", run.Setup.Diseases[disease]);
        json.Texts("targets", run.Calling.TargetsOf(disease));
        json.WriteNumber("positives", RunText.Positives(run, disease));
    }

    private void WriteTest(Utf8JsonWriter json, BenchTest test)
    {
        json.WriteString("pool", test.Name);
        json.WriteString("plate", test.Plate.Name);
        json.WriteString("well", test.Well.ToString());
        json.Texts("samples", run.SamplesOf(test).Select(sample => sample.Barcode));
        PassOn(json);
    }

    private void WriteCalls(Utf8JsonWriter json, int sample)
    {
        json.WriteString("sample", run.Setup.Samples[sample].Barcode);
        WriteCall(json, run.Standing.Overall(sample));
        if (run.Setup.Diseases is not [RunSetup.Unnamed])
        {
            json.Objects("diseases", Enumerable.Range(0, run.Setup.Diseases.Count), disease =>
            {
                json.WriteString("disease", run.Setup.Diseases[disease]);
                WriteCall(json, run.Standing.Of(sample, disease));
            });
        }

        PassOn(json);
    }

    private void WriteCall(Utf8JsonWriter json, Call call)
    {
        json.WriteString("result", call.Finding.Word());
        json.WriteString("basis", RunTables.Basis(call));
        json.WriteString("decidedBy", call.Test?.Name);
        json.WriteString("comment", RunTables.Comment(run, call));
    }
}
