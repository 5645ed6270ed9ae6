using PoolCut.Files;
using PoolCut.Files.Runs.Input;
using PoolCut.Files.Runs.Record;
using PoolCut.Notices;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Surveillance;
using PoolCut.Runs;

namespace PoolCut.Reporting.Runs;

/// <summary>What a step did to a run.</summary>
/// <param name="Record">The run after it.</param>
/// <param name="Appended">What must be added to the record's text; empty if nothing changed.</param>
/// <param name="Notices">What this step assumed or left out.</param>
internal sealed record RunStep(RunRecord Record, string Appended, IReadOnlyList<Notice> Notices);

/// <summary>
/// The steps of a run, from a request and a record to the text that continues the record. They touch no disk and read
/// no clock, so a folder and a page can both be built on them.
/// </summary>
internal static class RunSteps
{
    public static RunStep Start(Request request, RunInput samples, DateTimeOffset now)
    {
        var list = new SampleList(
            samples,
            TableInput.WithFormat(request, new TableOptions()),
            request.Get(StartOptions.SampleColumn),
            PlateFormat.Of(request.Get(StartOptions.RackWells) ?? 0));
        List<Notice> notices = [.. list.Notices];
        var (design, grouping) = ByRiskInput.Read(request, samples, list, notices)
            ?? GroupingInput.Read(request, list.Samples.Count, notices);
        var setup = StartInput.Read(request, list, design, grouping, now, notices);
        var (record, text) = RunRecord.Start(setup, samples.Stamp, now);
        return new(record, text, notices);
    }

    /// <summary>Records files together: all of them, or none.</summary>
    public static RunStep Record(Request request, RunRecord record, IReadOnlyList<RunInput> inputs, DateTimeOffset now)
    {
        var run = record.Run;
        var correction = request.Get(RecordOptions.Correct) is { } reason ? UserText.Plain(reason) : null;
        if (request.Has(DiseaseInput.Option) && !run.Setup.HasSeveralDiseases)
            throw new PoolCutException(new DiseasesNamedLate(run.Setup.Name));

        // Files that name no pools may be alike, byte for byte, for two plates.
        var isKnownByHash = correction is null && !request.Has(RecordOptions.Plate);
        if (isKnownByHash && Intake.HasSeen(run, inputs.Select(input => input.Stamp)))
            return new(record, "", [new AlreadyRecorded([.. inputs.Select(input => input.Stamp.Name)])]);

        var files = new ResultFiles(run, RecordOptions.ReadCalling(request, run.Calling, run.Setup.Diseases))
        {
            Options = RecordOptions.ReadTable(request),
            PlateName = request.Get(RecordOptions.Plate),
            Correction = correction,
            Cancellation = request.Cancellation,
        };
        return Intake.Admit(run, files.Read(inputs, now)) is { } entry
            ? new(record, record.Append(entry), files.Notices)
            : new(record, "", [.. files.Notices, new NothingNew()]);
    }

    public static RunStep Recheck(Request request, RunRecord record, DateTimeOffset now) =>
        new(record, record.Append(Intake.Recheck(record.Run, request.Get(RecordOptions.Pools), now)), []);

    public static RunStep Status(RunRecord record) => new(record, "", []);
}
