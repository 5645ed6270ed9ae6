using System.CommandLine;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;

namespace PoolCut.Cli.Shell;

/// <summary>A command that turns its options into a request and prints the report, as text, JSON or CSV.</summary>
internal sealed class ReportCommand : DocumentedCommand
{
    private const int NotProved = 3;

    public ReportCommand(string name, string description, string[] examples, Symbol[] settings, Func<Request, Report> answer)
        : base(name, description, examples)
    {
        foreach (var setting in settings)
        {
            if (setting is Option option)
                Add(option);
            else
                Add((Argument)setting);
        }

        Add(Setting.Flag("json", "Print one JSON document, with numbers in full."));
        Add(Setting.Flag("csv", "Print the table as CSV."));
        Answer = answer;
        SetAction(parsed => Run(Collect(parsed), answer));
    }

    public Func<Request, Report> Answer { get; }

    private static int Run(Dictionary<string, string[]> values, Func<Request, Report> answer)
    {
        if (values.ContainsKey("json") && values.ContainsKey("csv"))
            throw new PoolCutException("--json and --csv cannot both be printed. Give one of them.");

        Request request;
        Report report;
        using (var progress = new ProgressLine())
        {
            request = new Request(values, Files.Open) { Progress = progress };
            if (request.Text("plot") is { } target)
                Files.CheckPlotTarget(target);
            report = answer(request);
        }

        if (request.Text("plot") is { } plot)
            Plot(report, plot);
        Print(report, request);
        if (!request.Has("require-proof") || report.IsProved)
            return 0;
        Console.Error.WriteLine("poolcut: the result is not proved, and --require-proof was given.");
        return NotProved;
    }

    /// <summary>A method of its own, so that a run without a plot never loads the plotting library.</summary>
    private static void Plot(Report report, string path) =>
        Files.WriteWhole(path, (report.ToFigure() ?? throw new PoolCutException("There is nothing to plot. Run it without --plot.")).ToSvg());

    private static void Print(Report report, Request request)
    {
        using var output = Console.OpenStandardOutput();
        if (request.Has("json"))
        {
            using (var json = new Utf8JsonWriter(output, new() { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
                report.WriteJson(json);
            output.WriteByte((byte)'\n');
            return;
        }

        using var writer = new StreamWriter(output, new UTF8Encoding(false));
        if (request.Has("csv"))
        {
            report.ToTable().WriteCsv(writer);
            foreach (var warning in report.Warnings)
                Console.Error.Paragraph(warning, "Warning: ");
            return;
        }

        report.WriteText(writer);
        if (report.Warnings.Count > 0)
            writer.WriteLine();
        foreach (var warning in report.Warnings)
            writer.Paragraph(warning, "Warning: ");
        if (request.Text("plot") is { } plot)
            writer.WriteLine($"{Environment.NewLine}The plot is in {Show.Plain(plot)}.");
    }
}
