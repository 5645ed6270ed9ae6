using Microsoft.AspNetCore.Http;

namespace PoolCut.Web;

/// <summary>The page, from resources in this assembly. No request ever reaches the file system.</summary>
internal static class PageFiles
{
    private static readonly Dictionary<string, Reply> Files = typeof(PageFiles).Assembly.GetManifestResourceNames().ToDictionary(name => name, Load);

    public static Reply? Find(string path) => Files.GetValueOrDefault(path == "/" ? "/index.html" : path);

    private static Reply Load(string name)
    {
        using var stream = typeof(PageFiles).Assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        var type = Path.GetExtension(name) switch
        {
            ".html" => "text/html",
            ".css" => "text/css",
            ".js" => "text/javascript",
            ".svg" => "image/svg+xml",
            _ => "text/csv",
        };
        return new(StatusCodes.Status200OK, type + "; charset=utf-8", bytes);
    }
}
