using PoolCut.Notices;
using PoolCut.Planning;
using PoolCut.Planning.Advising;
using PoolCut.Procedures;
using PoolCut.Reporting.Designs;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Planning;

/// <summary>What a plan or a map searched, in sentences that say which limits were defaults.</summary>
internal static class ScopeWords
{
    public static string Searched(SearchScope scope, Terms terms)
    {
        var compared = $"Compared {UserText.Joined(scope.Procedures)} by {scope.Conditions.ObjectiveName()}, "
            + $"with {PoolCap(scope, terms)}{RoundCap(scope, terms)}.";
        if (scope.Conditions.Diseases is { } diseases)
            compared += $" {PopulationWords.Meaning(diseases)}";
        if (!scope.Conditions.Assay.IsPerfect)
            return compared;
        return $"{compared} The test is taken to be perfect "
            + $"(see {terms.Name(Settings.Sensitivity)} and {terms.Name(Settings.Specificity)}).";
    }

    /// <summary>The rules of advice in brief.</summary>
    public static string Advised(Rules rules, Terms terms)
    {
        var misses = rules.Conditions.Assay.NeverMisses
            ? ""
            : $"Misses earn nothing, and every sample keeps a sensitivity of {Floors(rules)} "
                + $"(see {terms.Name(Settings.MinSensitivity)}). ";
        return $"{misses}Pools split evenly, and each round beyond {Rules.FreeRounds} must cut the cost by "
            + $"{Show.Percent(Rules.LeastCutPerRound)}. {terms.Name(Settings.Optimum)} sets these rules aside.";
    }

    private static string Floors(Rules rules) => rules.Conditions is { Diseases: { } diseases, MinSensitivity: null }
        ? PopulationWords.Listed(diseases, Enumerable.Range(0, diseases.Count).Select(rules.FloorOf))
        : Show.Percent(rules.Floor, digits: 4);

    private static string PoolCap(SearchScope scope, Terms terms)
    {
        var cap = $"at most {Show.Count(scope.MaxPool)} items a pool";
        if (scope.MaxPool == scope.Conditions.MaxPool)
            return cap;
        return scope.IsCappedByDilution
            ? $"{cap} (the limit of the dilution table)"
            : $"{cap} (the default; see {terms.Name(Settings.MaxPool)})";
    }

    /// <summary>Empty where nothing bounds the rounds.</summary>
    private static string RoundCap(SearchScope scope, Terms terms)
    {
        if (scope.Conditions.MaxRounds is { } most)
            return $" and at most {Show.Count(most)} rounds";
        if (!scope.Procedures.Contains(HierarchyProcedure.Word))
            return "";
        var source = scope.Conditions.Assay.Stages is null
            ? $"the default; see {terms.Name(Settings.MaxRounds)}"
            : "one for each stage value";
        return $" and hierarchies of at most {scope.HierarchyRounds} rounds ({source})";
    }
}
