using System.Text.RegularExpressions;
using PoolCut.Files.Cells;

namespace PoolCut.Files.Instruments;

/// <summary>What an export says of its run, above its table. Whatever it does not say is null.</summary>
internal sealed partial class RunDetails
{
    private readonly Dictionary<string, string> values = [];

    /// <param name="rows">Each is <c>* key = value</c>, <c># key: value</c>, or a key and a value in two cells.</param>
    public RunDetails(IEnumerable<string[]> rows)
    {
        foreach (var cells in rows.Select(row => Array.FindAll(row, cell => cell.Length > 0)))
        {
            if (FilterTitle().Match(string.Join(' ', cells)) is { Success: true } title)
            {
                Add("Experiment Name", title.Groups["name"].Value);
                Add("Selected Filter", title.Groups["filter"].Value);
            }
            else if (cells is [var key, var value])
            {
                Add(key, value);
            }
            else if (cells is [var line] && line.Split(['=', ':'], 2) is [var before, var after])
            {
                Add(before, after);
            }
        }
    }

    public string? Barcode => First("experimentbarcode", "platebarcode", "barcode", "plateid");

    public string? Name => First("experimentname", "platename", "experimentfilename", "filename");

    public string? Instrument => First("instrumenttype");

    /// <summary>The dye of a file that holds just one.</summary>
    public string? Filter => First("selectedfilter");

    private void Add(string key, string value)
    {
        if (value.AsSpan().Trim("\t,; \"") is { IsEmpty: false } text)
            values.TryAdd(Folding.Fold(key), text.ToString());
    }

    private string? First(params string[] keys) =>
        keys.Select(values.GetValueOrDefault).OfType<string>().FirstOrDefault();

    [GeneratedRegex(@"^Experiment:(?<name>.*?)(Selected|Active) Filter:(?<filter>.*)$")]
    private static partial Regex FilterTitle();
}
