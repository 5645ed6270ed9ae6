using PoolCut.Files.Cells;
using PoolCut.Notices;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Options;
using PoolCut.Runs;

namespace PoolCut.Reporting.Runs;

/// <summary>Reads the diseases of a multiplex assay, and the targets of each.</summary>
internal static class DiseaseInput
{
    public static readonly Option<string[]> Option = Declare
        .Texts(
            "disease",
            "NAME[=TARGET,...]...",
            "Each disease of a multiplex assay, with its targets if they have other names. A pool is split if any is "
            + "positive, and each sample gets a result for each. Name them when the run starts.")
        .Sets(RunSettings.Disease)
        .Labelled("Several diseases");

    private const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    /// <summary>The diseases of a run that is being started.</summary>
    public static IReadOnlyList<string> Names(Request request)
    {
        if (!request.Has(Option))
            return [RunSetup.Unnamed];
        var names = Parse(request).ConvertAll(disease => disease.Name);
        return names.Count > 1 ? names : throw new PoolCutException(new OneDiseaseNamed());
    }

    /// <summary>
    /// The targets of every disease: those that the request gives it, or else as before, or else its own name.
    /// </summary>
    public static List<Marker> Targets(Request request, IReadOnlyList<string> diseases, Calling before)
    {
        var given = Parse(request);
        if (given.Find(one => !diseases.Any(name => AreAlike(name, one.Name))) is { } stranger)
            throw new PoolCutException(new NoSuchDisease(stranger.Name, diseases));

        var targets = new List<Marker>();
        foreach (var (index, disease) in diseases.Index())
        {
            var names = given.Find(one => AreAlike(one.Name, disease))?.Targets ?? [.. before.TargetsOf(index)];
            foreach (var name in names.DefaultIfEmpty(disease))
            {
                var owner = targets.Find(target => AreAlike(target.Name, name)) is { } taken
                    ? diseases[taken.Disease]
                    : diseases.FirstOrDefault(other => other != disease && AreAlike(other, name));
                if (owner is not null)
                    throw new PoolCutException(new TargetShared(name, owner, disease));

                targets.Add(new(name, before.Targets.FirstOrDefault(known => known.Name == name)?.Dye ?? "", index));
            }
        }

        return targets;
    }

    /// <summary>The same targets, with the dyes of those that are given. Any other would be of no disease.</summary>
    public static List<Marker> WithDyes(List<Marker> targets, IEnumerable<Marker> given)
    {
        var dyed = targets.ToList();
        foreach (var marker in given)
        {
            var index = dyed.FindIndex(target => AreAlike(target.Name, marker.Name));
            if (index < 0)
                throw new PoolCutException(new TargetWithoutDisease(marker.Name));
            if (marker.Dye.Length > 0)
                dyed[index] = dyed[index] with { Dye = marker.Dye };
        }

        return dyed;
    }

    private static bool AreAlike(string a, string b) => Folding.Fold(a) == Folding.Fold(b);

    /// <summary>After an equals sign, a comma parts that disease's targets. Before one, it parts diseases.</summary>
    private static List<Disease> Parse(Request request)
    {
        var diseases = new List<Disease>();
        foreach (var text in request.Get(Option).SelectMany(word => word.Split(';', Tidy)))
        {
            Disease? open = null;
            foreach (var item in text.Split(',', Tidy))
            {
                var parts = item.Split('=', StringSplitOptions.TrimEntries);
                if (parts.Length > 2 || !parts.All(part => part.Any(char.IsLetterOrDigit)))
                    throw new PoolCutException(new UnfitDisease(item));
                if (parts is [var name, var target])
                    diseases.Add(open = new(name, [target]));
                else if (open is not null)
                    open.Targets.Add(item);
                else
                    diseases.Add(new(item, []));
            }
        }

        Check(diseases.ConvertAll(disease => disease.Name));
        return diseases;
    }

    private static void Check(List<string> names)
    {
        var seen = new HashSet<string>();
        foreach (var name in names)
        {
            if (!name.Any(char.IsLetter))
                throw new PoolCutException(new DiseaseIsNumber(name));
            if (UserText.Plain(name) != name || name.Contains('"') || !seen.Add(Folding.Fold(name)))
                throw new PoolCutException(new UnfitDisease(name));
        }
    }

    private sealed record Disease(string Name, List<string> Targets);
}
