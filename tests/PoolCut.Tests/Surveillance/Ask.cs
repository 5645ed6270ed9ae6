using System.Text.Json;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;
using PoolCut.Reporting.Surveillance;
using PoolCut.Tests.Tables;

namespace PoolCut.Tests.Surveillance;

/// <summary>Puts a file and options, written as in <c>window=14|pools=3 4</c>, to a report.</summary>
internal static class Ask
{
    public static FileReport Monitor(string file, string options = "") =>
        MonitorReport.Answer(Request(file, options));

    public static PrevalenceReport Prevalence(string? file, string options = "") =>
        PrevalenceReport.Answer(Request(file, options));

    public static FileReport Dilution(string file, string options = "") =>
        DilutionReport.Answer(Request(file, options));

    public static FileReport Correlation(string file, string options = "") =>
        CorrelationReport.Answer(Request(file, options));

    public static string Shared(string name) => File.ReadAllText(Repository.Shared(name));

    public static JsonElement Json(this Report report)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes))
            report.WriteJson(json);
        return JsonElement.Parse(bytes.ToArray());
    }

    public static JsonElement[] List(this JsonElement json, string name) =>
        [.. json.GetProperty(name).EnumerateArray()];

    public static double Double(this JsonElement json, string name) => json.GetProperty(name).GetDouble();

    public static bool Flag(this JsonElement json, string name) => json.GetProperty(name).GetBoolean();

    public static string? Text(this JsonElement json, string name) => json.GetProperty(name).GetString();

    private static Request Request(string? file, string options)
    {
        var values = options
            .Split('|', StringSplitOptions.RemoveEmptyEntries)
            .Select(option => option.Split('=', 2))
            .ToDictionary(pair => pair[0], pair => pair[1].Split(' '));
        if (file is not null)
            values["file"] = ["-"];
        return new Request(values, _ => Read.Pipe(file!));
    }
}
