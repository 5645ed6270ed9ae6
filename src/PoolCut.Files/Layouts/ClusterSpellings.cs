using System.Text;
using System.Text.RegularExpressions;
using PoolCut.Notices;

namespace PoolCut.Files.Layouts;

/// <summary>Joins the spellings of a cluster's name that are surely one, and tells of those that may be.</summary>
internal sealed partial class ClusterSpellings
{
    /// <summary>No cell holds it, so two columns' values cannot run together.</summary>
    public const char Between = '\0';

    /// <summary>By cluster, its name as first typed; null once it has been counted as joined.</summary>
    private readonly List<string?> firsts = [];

    /// <summary>The first clusters' names, by their letters and numbers alone.</summary>
    private readonly Dictionary<(int Group, string Bare), string> byBareName = [];

    private NamesJoined? joined;
    private NamesAlike? alike;

    /// <summary>Compares what <see cref="Key"/> gives.</summary>
    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    public IEnumerable<Notice> Doubts => new Notice?[] { joined, alike }.OfType<Notice>();

    /// <summary>Without the ".0" that some programs give a whole number. "1.10" is not "1.1".</summary>
    public static string Key(string name) =>
        name.AsSpan().ContainsAny('.', ',') ? NoughtDecimals().Replace(name, "") : name;

    /// <summary>Takes a name as it was typed, and the cluster that it was found to be.</summary>
    public void Observe(string name, int group, int cluster)
    {
        if (cluster == firsts.Count)
        {
            firsts.Add(name);
            if (cluster < FileLimits.ComparedRows)
                Compare(name, group);
        }
        else if (firsts[cluster] is { } first && first != name)
        {
            firsts[cluster] = null;
            joined ??= new(Shown(first), Shown(name), Clusters: 0);
            joined = joined with { Clusters = joined.Clusters + 1 };
        }
    }

    private static string Shown(string name) => name.Replace(Between, ' ');

    /// <summary>"H-01" and "H1" are alike, but "1-11" and "11-1" are not.</summary>
    private static string Bare(string name)
    {
        var bare = new StringBuilder(name.Length);
        foreach (var part in Part().EnumerateMatches(name))
            bare.Append(name.AsSpan(part.Index, part.Length).TrimStart('0')).Append(' ');
        return bare.ToString().ToUpperInvariant();
    }

    private void Compare(string name, int group)
    {
        var key = (group, Bare(Key(name)));
        if (alike is null && !byBareName.TryAdd(key, name))
            alike = new(Shown(byBareName[key]), Shown(name));
    }

    [GeneratedRegex(@"(?<=(^|\x00)[0-9]+)[.,]00?(?=$|\x00)")]
    private static partial Regex NoughtDecimals();

    [GeneratedRegex(@"\p{L}+|\d+")]
    private static partial Regex Part();
}
