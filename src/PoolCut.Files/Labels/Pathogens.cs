using System.Text.RegularExpressions;
using PoolCut.Files.Cells;

namespace PoolCut.Files.Labels;

/// <summary>Tells from targets' names that they are of different diseases.</summary>
internal static partial class Pathogens
{
    /// <summary>Whether a target bears the name of a pathogen, unlike a gene's name such as N1.</summary>
    public static bool IsNamed(string target) => Of(target) is not null;

    /// <summary>The targets that name a pathogen, if they name at least two; otherwise none.</summary>
    public static List<string> SeveralAmong(IEnumerable<string> targets)
    {
        var named = targets.Where(IsNamed).DistinctBy(Folding.Fold).ToList();
        return named.DistinctBy(Of).Count() > 1 ? named : [];
    }

    /// <summary>Whether a name is another for the same pathogen, or a wider one, as "Flu" is for "FluA".</summary>
    public static bool Covers(string name, string other) =>
        Of(name) is { } wide && Of(other) is { } narrow && narrow.StartsWith(wide, StringComparison.Ordinal);

    /// <summary>A disease's later target that names another pathogen than it and its first do; null if none.</summary>
    public static string? StrangerAmong(string disease, IReadOnlyList<string> targets) => targets.Skip(1)
        .FirstOrDefault(target => IsNamed(target) && !Covers(disease, target) && !Covers(target, disease)
            && !Covers(targets[0], target));

    /// <summary>A pathogen with several names has a group of its own. Any other goes by its word.</summary>
    private static string? Of(string target)
    {
        var match = Pathogen().Match(Folding.Fold(target));
        var synonyms = match.Groups.Values.Skip(1).FirstOrDefault(group => group.Success);
        return match.Success ? synonyms?.Name ?? match.Value : null;
    }

    [GeneratedRegex(
        "^((?<flua>(influenza|flu|inf)a|iav$)|(?<flub>(influenza|flu|inf)b|ibv$)|(?<flu>influenza|flu$)"
        + "|(?<covid>sars|covid|cov2|sc2|(2019)?ncov)|(?<rsv>h?rsv|vrs)|(?<wnv>wnv|westnile)|(?<denv>denv|dengue)"
        + "|(?<ct>chlamydia|ctrachomatis)|(?<ng>ng$|gc$|gonorrh|ngonorrh|neisseria)|(?<tv>tv$|trichomonas)"
        + "|(?<hbv>hbv|hep(atitis)?b)|(?<hcv>hcv|hep(atitis)?c)|hiv|hev|hpv|hmpv|hsv[12]?|vzv|cmv|ebv|sle|wee|eee|zik"
        + "|chik|usu|adeno|rhino|noro|rota|entero|parainfluenza|borrelia|anaplasma|babesia|ehrlichia|rickettsia"
        + "|salmonella|shigella|campylobacter|mycoplasma|legionella|bordetella|measles|mumps|rubella|syphilis|mpox)",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Pathogen();
}
