using PoolCut.Cli.Shell;
using PoolCut.Reporting.CutPoints;
using PoolCut.Reporting.Output;

namespace PoolCut.Cli.Commands;

internal static class FiguresCommand
{
    public static DocumentedCommand Create()
    {
        var folder = Setting.Word("folder", "Where to write them. It is created if need be.", least: 1);
        var command = new DocumentedCommand("figures", "Draw the five figures of the paper as SVG files.", ["poolcut figures docs/figures"]) { folder };
        command.SetAction(parsed => Write(parsed.GetRequiredValue(folder)));
        return command;
    }

    private static void Write(string folder)
    {
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
            throw new PoolCutException($"{Show.Quoted(folder)} is not a folder. Name one, such as: poolcut figures out");
        Directory.CreateDirectory(folder);
        foreach (var (name, svg) in PaperFigures.Draw())
        {
            Files.WriteWhole(Path.Combine(folder, name), svg);
            Console.WriteLine(Show.Plain(Path.Combine(folder, name)));
        }
    }
}
