using System.Text.Json;
using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Planning;
using PoolCut.Procedures;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Designs;

/// <summary>What a report adds for clusters or several diseases. Without them it adds nothing.</summary>
internal static class PopulationWords
{
    /// <summary>A value is repeated with enough digits to read as the user gave it.</summary>
    private const int GivenDigits = 6;

    private const int Digits = 4;

    /// <summary>Such as "a prevalence of 2%", for the middle of a sentence.</summary>
    public static string Situation(this Evaluation result, int digits = GivenDigits)
    {
        var p = Show.Percent(result.Prevalence, digits);
        if (result.Conditions.Diseases is not { } diseases)
        {
            var rho = result.Conditions.Correlation;
            return $"a prevalence of {p}{(rho > 0 ? $" and a correlation of {Show.Number(rho, GivenDigits)}" : "")}";
        }

        var each = Listed(diseases, diseases.PrevalencesAt(result.Prevalence), digits);
        return $"prevalences of {each}, so that {p} of samples have a disease";
    }

    /// <summary>A point to which the prevalence may rise, such as "a prevalence of 28%".</summary>
    public static string Reach(this Conditions conditions, double? p, int digits = 3) =>
        $"a prevalence of {Show.Percent(p, digits)}{(conditions.Diseases is null ? "" : " with any disease")}";

    /// <summary>Such as "2% and 1%", with the diseases' names if they have any.</summary>
    public static string Listed(Diseases diseases, IEnumerable<double> shares, int digits = Digits) => UserText.Joined(
    [
        .. shares.Select((share, disease) =>
            Show.Percent(share, digits) + (diseases.Names is null ? "" : $" ({diseases.NameOf(disease)})")),
    ]);

    public static string NameOf(this Diseases diseases, int disease) =>
        diseases.Names is { } names ? Show.Plain(names[disease]) : $"Disease {disease + 1}";

    /// <summary>Sentences on how to read an answer for several diseases.</summary>
    public static string Meaning(Diseases diseases) =>
        "A pool is split if it reads positive for any disease. A single prevalence here is the share of samples with "
        + $"at least one, as {(diseases.AreIndependent ? "independent diseases" : "the joint chances")} rise or fall "
        + "by one factor. Misses and false positives are counted for each disease.";

    /// <summary>A table of each disease, after a blank line.</summary>
    public static void WriteDiseases(this TextWriter writer, Evaluation result)
    {
        if (result.Conditions.Diseases is not { } diseases)
            return;
        var single = Evaluation.OneByOne(result.Prevalence, result.Conditions).Diseases;
        var table = new Table(
            ("", ""), ("", "Prevalence"), ("", "Sensitivity"), ("", "Worst place"), ("", "One by one"),
            ("", "Specificity"), ("", "PPV"), ("", "Missed/1,000"));
        foreach (var (i, disease) in result.Diseases.Index())
        {
            double?[] shares =
            [
                disease.Prevalence, disease.Sensitivity, disease.WorstSensitivity, single[i].Sensitivity,
                disease.Specificity, disease.Ppv,
            ];
            var missed = Cell.Number(PerThousand.Count(disease.FalseNegativesPerItem), digits: 3);
            table.Add([diseases.NameOf(i), .. shares.Select(share => Cell.Percent(share, Digits)), missed]);
        }

        writer.WriteLine();
        table.WriteText(writer);
    }

    /// <summary>The field <c>diseases</c>.</summary>
    public static void DiseaseFields(this Utf8JsonWriter json, Evaluation result)
    {
        if (result.Conditions.Diseases is not { } diseases)
            return;
        json.Objects("diseases", result.Diseases.Index(), each =>
        {
            json.WriteString("name", diseases.NameOf(each.Index));
            foreach (var (name, value) in Numbers(each.Item))
                json.Number(name, value);
        });
    }

    /// <summary>The same numbers as columns, whose names end in the disease's number.</summary>
    public static IEnumerable<(string Name, double? Value)> DiseaseColumns(Evaluation result) => result.Diseases
        .SelectMany((disease, i) => Numbers(disease).Select(number => ($"{number.Name}{i + 1}", number.Value)));

    private static (string Name, double? Value)[] Numbers(DiseaseEvaluation disease) =>
    [
        ("prevalence", disease.Prevalence),
        ("sensitivity", disease.Sensitivity),
        ("specificity", disease.Specificity),
        ("worstSensitivity", disease.WorstSensitivity),
        ("ppv", disease.Ppv),
        ("npv", disease.Npv),
    ];
}
