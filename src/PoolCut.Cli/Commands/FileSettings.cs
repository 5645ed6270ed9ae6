using System.CommandLine;
using PoolCut.Cli.Shell;

namespace PoolCut.Cli.Commands;

/// <summary>The options of the commands that read a table.</summary>
internal static class FileSettings
{
    public static Symbol File(string holds, bool isNeeded = true) =>
        Setting.Word("file", $"{holds} CSV, TSV or XLSX; - is standard input.", least: isNeeded ? 1 : 0);

    public static Symbol Column(string role, string holds) =>
        Setting.Value(role + "-column", "HEADER", $"The column of {holds}, if it is not found by its name.");

    public static Symbol[] Format() =>
    [
        Setting.Value("sheet", "NAME", "The sheet of a workbook to read."),
        Setting.Choice("decimal", "The file's decimal mark, if its numbers do not settle it.", "point", "comma"),
    ];
}
