using PoolCut.Notices;
using PoolCut.Surveillance;

namespace PoolCut.Runs;

/// <summary>A target or an internal control.</summary>
/// <param name="Name">As the instrument's export calls it.</param>
/// <param name="Dye">Its reporter; empty if that is not given.</param>
/// <param name="Disease">The index of the disease that a target shows.</param>
internal sealed record Marker(string Name, string Dye = "", int Disease = 0);

/// <summary>How Ct values become results.</summary>
internal sealed record Calling
{
    /// <summary>That of the CDC's 2019-nCoV panel.</summary>
    public const double UsualCutoff = 40;

    /// <summary>Null if none was given, and the usual one holds.</summary>
    public double? Cutoff { get; init; }

    /// <summary>Empty if they are left to the file.</summary>
    public IReadOnlyList<Marker> Targets { get; init; } = [];

    public Marker? InternalControl { get; init; }

    /// <summary>The run's diseases while files are read, if it has several; otherwise empty.</summary>
    public IReadOnlyList<string> Diseases { get; init; } = [];

    public IEnumerable<Marker> Markers => InternalControl is { } marker ? Targets.Append(marker) : Targets;

    public IEnumerable<string> TargetsOf(int disease) =>
        Targets.Where(target => target.Disease == disease).Select(target => target.Name);

    /// <summary>A value at the cut-off does not beat it.</summary>
    public bool IsSignal(double ct) => ct < (Cutoff ?? UsualCutoff);

    public bool IsAtCutoff(double? ct) => ct == (Cutoff ?? UsualCutoff);

    public void Check()
    {
        if (Cutoff is { } cutoff && !DilutionForecast.IsCt(cutoff))
            throw new PoolCutException(new UnfitCutoff(cutoff));
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var marker in Markers)
        {
            if (!marker.Name.Any(char.IsLetterOrDigit) || !names.Add(marker.Name) || !IsPlain(marker.Name + marker.Dye))
                throw new PoolCutException(new UnfitMarker(marker.Name));
        }
    }

    private static bool IsPlain(string text) => UserText.Plain(text) == text && !text.Contains('"');
}
