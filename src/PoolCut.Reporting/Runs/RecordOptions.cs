using PoolCut.Files;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Options;
using PoolCut.Reporting.Surveillance;
using PoolCut.Runs;

namespace PoolCut.Reporting.Runs;

/// <summary>
/// The options for recording results. Those that say how wells are called can be given at the start too.
/// </summary>
internal static class RecordOptions
{
    public static readonly Option<string[]> Results =
        RequiredFiles("results", "An instrument's export, or a table with 'pool' and 'result' or 'ct'.");

    public static readonly Option<double?> Cutoff = Declare
        .SmallNumber("cutoff", "CT", "A Ct value under this is a signal. The run remembers it.")
        .Sets(RunSettings.Cutoff)
        .Otherwise($"{PoolCut.Runs.Calling.UsualCutoff}")
        .Labelled("Cut-off, Ct");

    public static readonly Option<string[]> Targets = Declare
        .Texts("targets", "NAME[=DYE]...", "One disease's targets, which a positive must all show. A run keeps them.")
        .Sets(RunSettings.Targets)
        .Labelled("Targets");

    public static readonly Option<string?> InternalControl = Declare
        .Text("internal-control", "NAME[=DYE]", "The marker that a negative must show. The run remembers it.")
        .Sets(RunSettings.InternalControl)
        .Labelled("Internal control");

    public static readonly Option<string?> Plate = Declare
        .Text("plate", "NAME", "The plate that the files are of, if they name no pools.")
        .Sets(RunSettings.PlateName)
        .Labelled("Plate");

    public static readonly Option<string?> Correct = Declare
        .Text("correct", "REASON", "Replace results that are already recorded. The history keeps both, and the reason.")
        .Sets(RunSettings.Correction)
        .Labelled("Reason for a correction");

    public static readonly Option<string?> CtColumn =
        TableInput.Column("ct-column", "Ct values", FileSettings.CtColumn).Labelled("Ct");

    public static readonly Option<string?> ResultColumn =
        TableInput.Column("result-column", "results in words", FileSettings.ResultColumn).Labelled("Result");

    public static readonly Option<string[]> IgnoreColumn = Declare
        .Texts("ignore-column", "HEADER", "A column that says nothing of these tests, whatever its words. Repeatable.")
        .Shaped(OptionShape.Value)
        .Sets(RunSettings.IgnoreColumn)
        .Labelled("Ignore the column");

    public static readonly Option<string[]> Pools = Declare
        .Texts("pool", "pool", "The flagged pools; by default all of them.")
        .Shaped(OptionShape.Words);

    public static IReadOnlyList<Option> Calling { get; } = [Cutoff, Targets, InternalControl];

    /// <summary>How wells are called: as before, but for what the request gives.</summary>
    public static Calling ReadCalling(Request request, Calling before)
    {
        var words = request.Get(Targets).SelectMany(text => text.Split(',', StringSplitOptions.RemoveEmptyEntries));
        var control = request.Get(InternalControl);
        return new()
        {
            Cutoff = request.Get(Cutoff) ?? before.Cutoff,
            Targets = request.Has(Targets) ? [.. words.Select(word => MarkerOf(word, before))] : before.Targets,
            InternalControl = control is not null ? MarkerOf(control, before) : before.InternalControl,
        };
    }

    /// <summary>The same for a run, which may have several diseases.</summary>
    public static Calling ReadCalling(Request request, Calling before, IReadOnlyList<string> diseases)
    {
        var calling = ReadCalling(request, before);
        if (diseases.Count == 1)
            return calling;
        var targets = DiseaseInput.Targets(request, diseases, before);
        return calling with { Targets = DiseaseInput.WithDyes(targets, request.Has(Targets) ? calling.Targets : []) };
    }

    /// <summary>What the request says of the files' format and columns.</summary>
    public static CtOptions ReadTable(Request request) => TableInput.WithFormat(
        request,
        new CtOptions
        {
            CtColumn = request.Get(CtColumn),
            ResultColumn = request.Get(ResultColumn),
            IgnoredColumns = request.Get(IgnoreColumn),
        });

    private static Option<string[]> RequiredFiles(string name, string help) =>
        Declare.Texts(name, name, help) with { Type = OptionType.File, Shape = OptionShape.Words, IsRequired = true };

    /// <summary>A marker that the run knows keeps its disease, and its dye unless another is given.</summary>
    private static Marker MarkerOf(string text, Calling before)
    {
        var parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
        var marker = before.Markers.FirstOrDefault(known => known.Name == parts[0]) ?? new Marker(parts[0]);
        return parts is [_, var dye] ? marker with { Dye = dye } : marker;
    }
}
