using PoolCut.Reporting.Output;

namespace PoolCut.Cli.Shell;

/// <summary>The files that a command line names.</summary>
internal static class Files
{
    /// <summary>Opens a file to read, even while a spreadsheet has it open; <c>-</c> is standard input.</summary>
    public static Stream Open(string path)
    {
        if (path == "-")
            return Console.IsInputRedirected ? Console.OpenStandardInput() : throw new PoolCutException("'-' reads standard input, but nothing is piped in.");
        if (Directory.Exists(path))
            throw new PoolCutException($"{Show.Quoted(path)} is a folder. Name a file.");
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 1 << 16, FileOptions.SequentialScan);
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new PoolCutException($"There is no file '{Show.Plain(path)}'. Check its name and folder.", e);
        }
    }

    /// <summary>Refuses a target before any work is done. Insisting on .svg keeps a slip from overwriting a data file.</summary>
    public static void CheckPlotTarget(string path)
    {
        if (!path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
            throw new PoolCutException($"Plots are SVG, so --plot needs a name that ends in .svg, not {Show.Quoted(path)}.");
        if (Directory.Exists(path) || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
            throw new PoolCutException($"Cannot write '{Show.Plain(path)}': --plot needs a file in a folder that exists.");
    }

    /// <summary>Writes beside the target and renames, so that the target is either whole or untouched.</summary>
    public static void WriteWhole(string path, string text)
    {
        var temporary = Path.Combine(Path.GetDirectoryName(Path.GetFullPath(path))!, $".poolcut-{Guid.NewGuid():N}.tmp");
        try
        {
            File.WriteAllText(temporary, text);
            File.Move(temporary, path, overwrite: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
            throw new PoolCutException($"Cannot write '{Show.Plain(path)}': {e.Message.Replace(temporary, path, StringComparison.Ordinal)}", e);
        }
    }
}
