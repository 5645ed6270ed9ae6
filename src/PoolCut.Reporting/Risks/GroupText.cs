using PoolCut.Files.Risks;
using PoolCut.Procedures;
using PoolCut.Reporting.Designs;
using PoolCut.Reporting.Output;
using PoolCut.Risks;

namespace PoolCut.Reporting.Risks;

/// <summary>The detail of a grouping for a terminal. It stays about a page long, however many the samples.</summary>
internal sealed class GroupText(RiskFile file, RiskPlan plan, RiskClasses classes)
{
    private const int MostSamplesListed = 200;
    private const int MostRows = 20;
    private const int ShareDigits = 4;

    public void Write(TextWriter writer, GroupWords words)
    {
        if (file.AreClasses || file.Risks.Length > MostSamplesListed)
            WriteKinds(writer);
        else
            WritePools(writer);
        if (plan.Grouping.Evaluation.Rounds == GroupingRules.MostRounds)
        {
            writer.Paragraph(
                "A bar parts the sub-pools that are tested if the pool is positive. A pool without one goes "
                + "straight to single samples.");
        }

        writer.WriteLine();
        WriteClasses(writer);
        writer.WriteLine();
        WriteComparison(writer);
        writer.WriteLine();
        var order = plan.Blind.Evaluation.LargestPool > 1 ? ", with the samples in random order" : "";
        writer.Paragraph(
            $"Ignoring the risks means the best design for their mean, {Show.Percent(plan.Individual.Prevalence)}: "
            + $"{words.BlindPools}{order}. {words.Searched}");
    }

    private void WritePools(TextWriter writer)
    {
        const int Indent = 10;
        string Names(IEnumerable<int> samples) => string.Join(", ", samples.Select(sample => file.Names[sample]));
        var pools = plan.Grouping.Pools;
        foreach (var (index, pool) in pools.Where(pool => pool.Tree.Size > 1).Index())
            writer.Paragraph(RiskClasses.Describe(pool, Names), $"Pool {index + 1}:".PadRight(Indent));
        var alone = pools.Where(pool => pool.Tree.Size == 1).Select(pool => pool.Members[0]);
        writer.Paragraph(Names(alone), "Alone:".PadRight(Indent));
    }

    private void WriteKinds(TextWriter writer)
    {
        var kinds = classes.Kinds;
        var shown = kinds.OrderByDescending(kind => kind.Count * kind.Tree.Size).Take(MostRows).ToHashSet();
        var leads = kinds.Where(shown.Contains).Select(kind => (Kind: kind, Lead: Lead(kind))).ToList();
        var indent = leads.Max(line => line.Lead.Length) + 1;
        foreach (var (kind, lead) in leads)
            writer.Paragraph(kind.Holds, lead.PadRight(indent));

        var others = kinds.Where(kind => !shown.Contains(kind)).Sum(kind => kind.Count * kind.Tree.Size);
        var rest = others == 0 ? "" : $"The other {Show.Count(others)} samples are grouped in rarer ways. ";
        if (others > 0 || !file.AreClasses)
            writer.Paragraph($"{rest}--csv gives the pool of every sample.");

        static string Lead(PoolKind kind) => kind.Tree.Size == 1
            ? $"{Show.Count(kind.Count)} alone, each:"
            : $"{GroupWords.Counted(kind.Count, "pool")} of {Show.Count(kind.Tree.Size)}:";
    }

    private void WriteClasses(TextWriter writer)
    {
        var table = new Table(
            ("class", "Class"), ("samples", "Samples"), ("risk", "Mean risk"), ("alone", "Alone"),
            ("sensitivity", "Sensitivity"), ("worstSensitivity", "At worst"));
        foreach (var own in classes.All.Take(MostRows))
        {
            table.Add(
                own.Name, Cell.Count(own.Samples), Cell.Percent(own.Risk), Cell.Count(own.Alone),
                Cell.Percent(own.Sensitivity, ShareDigits), Cell.Percent(own.WorstSensitivity, ShareDigits));
        }

        table.WriteText(writer);
        if (classes.All.Count > MostRows)
            writer.Paragraph($"--json gives all {Show.Count(classes.All.Count)} classes.");
    }

    private void WriteComparison(TextWriter writer)
    {
        var conditions = plan.Individual.Conditions;
        var measure = conditions.ObjectiveName();
        var table = new Table(
            ("way", ""), ("tests", "Tests"), ("value", char.ToUpperInvariant(measure[0]) + measure[1..]),
            ("sensitivity", "Sensitivity"), ("specificity", "Specificity"));
        Add("By risk", plan.Grouping.Evaluation);
        Add("Ignoring the risks", plan.Blind.Evaluation);
        Add("One by one", plan.Individual);
        table.WriteText(writer);

        void Add(string way, Evaluation result) => table.Add(
            way, Cell.Number(result.TestsPerItem * file.Risks.Length), Cell.Number(result.Value),
            Cell.Percent(result.Sensitivity, ShareDigits), Cell.Percent(result.Specificity, ShareDigits));
    }
}
