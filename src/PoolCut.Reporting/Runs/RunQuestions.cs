using PoolCut.Files.Runs;
using PoolCut.Files.Runs.Input;
using PoolCut.Files.Runs.Record;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Options;
using PoolCut.Reporting.Surveillance;

namespace PoolCut.Reporting.Runs;

/// <summary>
/// The steps of a run that is kept in a folder. They write to the disk, so the server has no route to them.
/// </summary>
internal static class RunQuestions
{
    private static readonly Option<string?> NewFolder = Declare
        .File("folder", "DIR", "Where the run is kept. It is created if need be.")
        .SuchAs("run-1");

    private static readonly Option<string?> Folder =
        Declare.File("folder", "folder", "The folder that the run was started in.").AsRequiredWord() with
        {
            Setting = NewFolder.Setting,
        };

    public static Question Start { get; } = new(
        "run start",
        "Start a run from a sample list or a rack scan, and write the first round's sheet, worklist and set-ups.",
        [
            "poolcut run start examples/samples.csv dorfman --n 5 --name DEMO --folder demo",
            "poolcut run start examples/rack-scan.csv -p 2% --max-pool 8 --worklist tecan --aliquot 50 "
                + "--sample-volume 600 --folder advised",
            "poolcut run start examples/risks.csv --by-risk --max-pool 10 --folder by-risk",
        ],
        [
            StartOptions.Samples, .. GroupingInput.Design, .. ByRiskInput.All, NewFolder, .. StartOptions.Bench,
            TableInput.Sheet, TableInput.Encoding, .. ConditionOptions.All,
        ],
        AnswerStart);

    public static Question Record { get; } = new(
        "run record",
        "Record results, and write the next round or the final results.",
        [
            "poolcut run record demo examples/round-1-export.txt --cutoff 38 --targets N1 N2 --internal-control RP",
            "poolcut run record demo examples/round-2-results.csv",
        ],
        [
            Folder, RecordOptions.Results, .. RecordOptions.Calling, DiseaseInput.Option, RecordOptions.Plate,
            RecordOptions.Correct, RecordOptions.CtColumn, RecordOptions.ResultColumn, RecordOptions.IgnoreColumn,
            TableInput.Sheet, TableInput.Encoding,
        ],
        AnswerRecord);

    public static Question Recheck { get; } = new(
        "run recheck",
        "Test once more the samples of a positive pool that all tested negative.",
        ["poolcut run recheck demo"],
        [Folder, RecordOptions.Pools],
        request => Continue(request, toWrite: true, record => RunSteps.Recheck(request, record, DateTimeOffset.Now)));

    public static Question Status { get; } = new(
        "run status",
        "Say where a run stands, and write again any of its files that is missing.",
        ["poolcut run status demo", "poolcut run status demo --csv"],
        [Folder],
        request => Continue(request, toWrite: false, RunSteps.Status));

    public static IReadOnlyList<Question> All { get; } = [Start, Record, Recheck, Status];

    private static RunReport AnswerStart(Request request)
    {
        var path = request.Get(NewFolder) ?? throw new PoolCutException(new MissingOption(NewFolder));
        var step = RunSteps.Start(request, Read(request, request.Get(StartOptions.Samples)!), DateTimeOffset.Now);
        using var folder = RunFolder.Create(path, RunFiles.All(step.Record.Run));
        return Save(step, folder, path);
    }

    /// <summary>
    /// The files are read before the folder is held, so that a slow pipe keeps no other command waiting.
    /// </summary>
    private static RunReport AnswerRecord(Request request)
    {
        var inputs = Array.ConvertAll(request.Get(RecordOptions.Results), name => Read(request, name));
        return Continue(request, toWrite: true, record => RunSteps.Record(request, record, inputs, DateTimeOffset.Now));
    }

    private static RunReport Continue(Request request, bool toWrite, Func<RunRecord, RunStep> take)
    {
        var path = request.Get(Folder)!;
        using var folder = RunFolder.Open(path, toWrite);
        return Save(take(folder.Read()), folder, path);
    }

    private static RunReport Save(RunStep step, RunFolder folder, string path)
    {
        if (step.Appended.Length > 0)
            folder.Append(step.Appended);
        var fault = folder.Refresh(RunFiles.All(step.Record.Run));
        return new RunReport(step.Record, fault is null ? step.Notices : [fault, .. step.Notices]) { Folder = path };
    }

    private static RunInput Read(Request request, string name)
    {
        using var stream = request.Open(name);
        return new RunInput(name, stream);
    }
}
