using System.Text.Json;
using PoolCut.Laboratory;
using PoolCut.Planning;
using PoolCut.Procedures;
using PoolCut.Reporting.Designs;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Planning;

/// <summary>What plans and maps both read and say.</summary>
internal static class PlanningWords
{
    public const string Individual = "individual";
    public const string OneByOne = "testing one by one";

    /// <summary>The names in <c>--procedures</c>, apart by spaces or commas; null for the default.</summary>
    public static string[]? ProcedureNames(Request request) => request.Has("procedures")
        ? [.. request.Texts("procedures").SelectMany(text => text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries))]
        : null;

    /// <summary>A design in plain words. Below a hierarchy's first split it gives only the range of sizes.</summary>
    public static string Describe(Design? design)
    {
        if (design?.Procedure.Pools is not { Rounds: > 2 } pools)
            return design?.Description ?? OneByOne;
        var groups = pools.Parts.CountBy(part => part.Size).Select(group => $"{Show.Count(group.Value)} of {Show.Count(group.Key)}");
        var text = $"pools of {Show.Count(pools.Size)}, split into {List([.. groups])}";
        for (var level = Below(pools.Parts); level.Exists(part => part.Size > 1); level = Below(level))
        {
            int least = level.Min(part => part.Size), most = level.Max(part => part.Size);
            text += least == most ? $", then pools of {most}" : $", then pools of {least} {(most == least + 1 ? "or" : "to")} {most}";
        }

        return text + ", then single items";

        static List<PoolTree> Below(IEnumerable<PoolTree> level) => [.. level.SelectMany(part => part.Parts)];
    }

    /// <summary>The pools as <c>--pools</c> takes them; in a table for a person, only their start if they are long.</summary>
    public static Cell PoolsCell(Design? design) => design?.Procedure.Pools?.ToString() is { Length: > 32 } pools
        ? new Cell(pools[..31] + "…", pools, false)
        : design?.Procedure.Pools?.ToString();

    public static string Searched(SearchScope scope)
    {
        var conditions = scope.Conditions;
        var cap = scope.MaxPool == conditions.MaxPool ? ""
            : scope.MaxPool == conditions.Assay.LargestPool ? " (the limit of the dilution table)"
            : " (the default; see --max-pool)";
        var rounds = conditions.MaxRounds is { } most ? $" and at most {Show.Count(most)} rounds"
            : !scope.Procedures.Contains(HierarchyProcedure.Word) ? ""
            : $" and hierarchies of at most {scope.HierarchyRounds} rounds "
                + (conditions.Assay.Stages is null ? "(the default; see --max-rounds)" : "(one for each stage value)");
        var assay = conditions.Assay.IsPerfect ? " The test is taken to be perfect (see --sensitivity and --specificity)." : "";
        return $"Compared {List(scope.Procedures)} by {conditions.ObjectiveName()}, with at most {Show.Count(scope.MaxPool)} "
            + $"items a pool{cap}{rounds}.{assay}";
    }

    public static string LeftOut(Exclusion exclusion) => $"{exclusion.Procedure} is left out. {exclusion.Reason}";

    /// <summary>The options that stop missed positives from counting as a saving, less those already in use.</summary>
    public static string Guards(Conditions conditions) => conditions.Objective == Objective.PerDetection
        ? "To limit the misses, use --min-sensitivity or --false-negative-cost."
        : "To guard against that, use --objective per-detection, or set or raise --min-sensitivity or --false-negative-cost.";

    /// <summary>Whether a twentieth or more of the tests saved are saved only because positives are missed.</summary>
    public static bool SavesByMissing(Evaluation evaluation, double savedByMissing) =>
        evaluation.TestsPerItem < 1 && savedByMissing >= 0.05 * (1 - evaluation.TestsPerItem);

    public static void WriteDesign(Utf8JsonWriter json, Design? design)
    {
        json.WriteString("procedure", design?.Procedure.Name ?? Individual);
        json.Number("n", design?.N);
        json.WriteString("pools", design?.Procedure.Pools?.ToString());
        json.WriteString("description", Describe(design));
    }

    public static void WriteScope(Utf8JsonWriter json, SearchScope scope, IEnumerable<Exclusion> excluded)
    {
        json.WriteString("objective", scope.Conditions.Objective switch
        {
            Objective.PerDetection => "per-detection",
            Objective.PerCorrect => "per-correct",
            _ => "cost",
        });
        json.WriteString("measure", scope.Conditions.ObjectiveName());
        json.WriteString("searched", Searched(scope));
        json.Texts("procedures", scope.Procedures);
        json.Number("maxPool", scope.MaxPool);
        json.Number("maxRounds", scope.Conditions.MaxRounds);
        json.Number("hierarchyRounds", scope.HierarchyRounds);
        json.Objects("excluded", excluded, exclusion =>
        {
            json.WriteString("procedure", exclusion.Procedure);
            json.WriteString("reason", exclusion.Reason);
        });
    }

    private static string List(IReadOnlyList<string> words) =>
        words.Count == 1 ? words[0] : $"{string.Join(", ", words.SkipLast(1))} and {words[^1]}";
}
