using PoolCut.Files.Runs.Output;
using PoolCut.Reporting.Options;
using PoolCut.Runs;

namespace PoolCut.Reporting.Runs;

/// <summary>The options that only the start of a run takes.</summary>
internal static class StartOptions
{
    public const string NoControls = "none";

    public static readonly Option<string?> Samples = Declare
        .File("samples", "samples", "A list with a column 'sample', or a rack scan. CSV, TSV or XLSX.")
        .AsRequiredWord();

    public static readonly Option<string?> Name = Declare
        .Text("name", "NAME", "Begins the name of every plate and pool. Never use one twice.")
        .Sets(RunSettings.Name)
        .Otherwise("six random letters and digits")
        .Labelled("Name of the run");

    public static readonly Option<string?> Date = Declare
        .Text("date", "YYYY-MM-DD", "The day that the results are counted under.")
        .Otherwise("today")
        .Labelled("Date");

    public static readonly Option<string?> SampleColumn = Declare
        .Text("sample-column", "HEADER", "The column of barcodes, if it is not found by its name.")
        .Sets(RunSettings.SampleColumn)
        .Labelled("Barcodes");

    public static readonly Option<int> Wells = Format("wells", "The wells of a plate.")
        .WithDefault("96")
        .Labelled("Wells of a plate");

    public static readonly Option<int?> RackWells = Format("rack-wells", "The places in a rack of samples.")
        .Sets(RunSettings.Rack)
        .Otherwise("96, unless a sample stands beyond H12")
        .Labelled("Places in a rack");

    public static readonly Option<string[]> Controls = Declare
        .Texts("controls", "KIND...", "The controls in the last wells of every plate, or none.")
        .Offering([.. Enum.GetValues<ControlKind>().Select(ControlNames.Word), NoControls])
        .Otherwise("extraction positive no-template")
        .Labelled("Controls");

    public static readonly Option<bool> RequireControls = Declare
        .Flag("require-controls", "Refuse a plate's results until all its controls have one.")
        .Sets(RunSettings.RequiresControls)
        .Labelled("Require controls");

    public static readonly Option<int> Repeats = Declare
        .Whole("repeats", "N", "How often a void pool or an unclear single test is repeated.", 0, RunSetup.MostRepeats)
        .WithDefault(1)
        .Sets(RunSettings.Repeats)
        .Labelled("Repeats");

    public static readonly Option<bool> Recheck = Declare
        .Flag("recheck", "If a positive pool's samples are all negative, test each once more before reporting it.")
        .Labelled("Recheck unexplained pools");

    public static readonly Option<WorklistFormat> Worklist = Declare
        .Choice(
            "worklist",
            "The format of each round's worklist.",
            ("csv", WorklistFormat.Csv),
            ("tecan", WorklistFormat.Tecan),
            ("echo", WorklistFormat.Echo),
            ("opentrons", WorklistFormat.Opentrons))
        .WithDefault("csv")
        .Sets(RunSettings.Worklist)
        .Labelled("Worklist")
        .ChoicesLabelled("Plain CSV", "Tecan", "Echo", "Opentrons");

    public static readonly Option<string[]> Columns = Declare
        .Texts(
            "worklist-columns",
            "FIELD[=HEADER]...",
            $"The columns of a csv worklist, in order, of: {string.Join(", ", CsvWorklist.FieldNames)}.")
        .Sets(RunSettings.Columns);

    public static readonly Option<string?> RackType =
        Declare.Text("rack-type", "NAME", "What the robot calls the racks' labware.").Labelled("Labware of racks");

    public static readonly Option<string?> PlateType =
        Declare.Text("plate-type", "NAME", "What the robot calls the plates' labware.").Labelled("Labware of plates");

    public static readonly Option<Instrument> Instrument = Declare
        .Choice(
            "instrument",
            "The format of each plate's set-up.",
            ("quantstudio", PoolCut.Runs.Instrument.QuantStudio),
            ("7500", PoolCut.Runs.Instrument.Abi7500),
            ("cfx", PoolCut.Runs.Instrument.Cfx),
            ("lightcycler", PoolCut.Runs.Instrument.LightCycler))
        .WithDefault("quantstudio")
        .Labelled("Instrument")
        .ChoicesLabelled("QuantStudio", "7500", "CFX", "LightCycler 480");

    public static readonly Option<double?> Aliquot = Volume("aliquot", "What a sample gives to a pool")
        .Sets(RunSettings.Aliquot)
        .Otherwise($"{Paperwork.UsualAliquot}, or {EchoWorklist.UsualAliquot} for an Echo")
        .SuchAs("50");

    public static readonly Option<double?> SingleAliquot =
        Volume("single-aliquot", "What a sample gives to its own test").Otherwise("the same");

    public static readonly Option<double?> SampleVolume = Volume("sample-volume", "What each sample holds")
        .Otherwise("the list's column 'volume', if any")
        .SuchAs("1000");

    public static readonly Option<double?> DeadVolume =
        Volume("dead-volume", "What must stay in a tube").Otherwise("0");

    public static readonly Option<double?> WellVolume = Volume("well-volume", "What a pool's well can hold");

    public static readonly Option<string?> PooledWording = Declare
        .Text("pooled-wording", "TEXT", "What the results say of a negative that came from a pool.")
        .Labelled("Wording for a pooled negative");

    public static readonly Option<bool> ExactBarcodes = Declare
        .Flag("exact-barcodes", "In CSV files, put no apostrophe before a barcode that starts with =, +, - or @.")
        .Sets(RunSettings.ExactBarcodes)
        .Labelled("Exact barcodes");

    /// <summary>All but the samples and the design.</summary>
    public static IReadOnlyList<Option> Bench { get; } =
    [
        Name, Date, Wells, RackWells, Controls, RequireControls, Repeats, Recheck, .. RecordOptions.Calling,
        DiseaseInput.Option, Worklist, Columns, RackType, PlateType, Instrument, Aliquot, SingleAliquot, SampleVolume,
        DeadVolume, WellVolume, PooledWording, ExactBarcodes, SampleColumn,
    ];

    private static Option<int?> Format(string name, string help) =>
        Declare.Choice(name, help, ("96", 96), ("384", 384));

    private static Option<double?> Volume(string name, string what) =>
        Declare.Number(name, "UL", $"{what}, in µL.").Labelled($"{what}, µL");
}
