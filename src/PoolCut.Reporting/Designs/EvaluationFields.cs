using System.Text.Json;
using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Planning;
using PoolCut.Procedures;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Designs;

/// <summary>The fields and words for a design and its evaluation, the same in every report that holds one.</summary>
internal static class EvaluationFields
{
    public static void DesignFields(this Utf8JsonWriter json, Design design)
    {
        json.WriteString("procedure", design.Procedure.Name);
        json.Number("n", design.N);
        json.Number("rows", design.Procedure.Rows);
        json.WriteString("pools", design.Procedure.Pools?.ToString());
    }

    public static void OutcomeFields(this Utf8JsonWriter json, Evaluation result, double? breakEven)
    {
        foreach (var (name, value) in Numbers(result, breakEven))
            json.Number(name, value);
        json.DiseaseFields(result);
    }

    public static (string Name, double? Value)[] Numbers(Evaluation result, double? breakEven) =>
    [
        ("items", result.Items),
        ("tests", result.Tests),
        ("testsPerItem", result.TestsPerItem),
        ("rounds", result.Rounds),
        ("sensitivity", result.Sensitivity),
        ("specificity", result.Specificity),
        ("ppv", result.Ppv),
        ("npv", result.Npv),
        ("breakEven", breakEven),
        ("value", result.Value),
        ("saving", result.Saving),
    ];

    /// <summary>They come last in a table, so that the columns before them keep their places.</summary>
    public static (string Name, double? Value)[] Safeguards(Evaluation result, double? paysUpTo) =>
    [
        ("worstSensitivity", result.WorstSensitivity),
        ("paysUpTo", paysUpTo),
        ("unexplainedPoolsPer1000", PerThousand.Count(result.UnexplainedPoolsPerItem)),
    ];

    /// <summary>Whether the objective is plain tests per item.</summary>
    public static bool CountsTestsOnly(this Conditions conditions) =>
        conditions is { HasCosts: false, Objective: Objective.Cost };

    /// <summary>The objective as a noun phrase.</summary>
    public static string ObjectiveName(this Conditions conditions)
    {
        var spent = conditions.HasCosts ? "cost" : "tests";
        return conditions.Objective switch
        {
            Objective.PerDetection => $"{spent} per positive found",
            Objective.PerCorrect => $"{spent} per correct result",
            _ => $"{spent} per item",
        };
    }

    public static IEnumerable<Notice> LimitNotices(this Evaluation result) =>
        result.Notices.Select(limit => new DesignBreaksLimit(limit));
}
