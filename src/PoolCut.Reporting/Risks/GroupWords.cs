using PoolCut.Notices;
using PoolCut.Planning;
using PoolCut.Procedures;
using PoolCut.Reporting.Designs;
using PoolCut.Reporting.Output;
using PoolCut.Risks;

namespace PoolCut.Reporting.Risks;

/// <summary>A grouping in sentences.</summary>
/// <param name="plan">The grouping.</param>
/// <param name="isMadeUp">Whether the samples are a batch that was made up from classes.</param>
/// <param name="terms">What the front end calls the settings.</param>
internal sealed class GroupWords(RiskPlan plan, bool isMadeUp, Terms terms)
{
    /// <summary>A smaller difference is rounding.</summary>
    private const double NoSaving = 1e-9;

    private const int FloorDigits = 4;

    private readonly Evaluation result = plan.Grouping.Evaluation;

    public string Headline
    {
        get
        {
            var all = Counted(result.Items, "sample");
            var alone = plan.Grouping.Pools.Count(pool => pool.Tree.Size == 1);
            if (alone == result.Items)
                return alone == 1 ? "Test the one sample alone." : $"Test all {all} one by one.";
            var pools = Pools(plan.Grouping.Pools);
            var batch = isMadeUp ? $"a batch of {all}" : $"the {all}";
            return alone == 0
                ? $"Put {batch} into {pools}."
                : $"Of {batch}, test {Show.Count(alone)} alone and put the rest into {pools}.";
        }
    }

    public string Reason
    {
        get
        {
            if (result.LargestPool == 1)
                return result.Items == 1 ? "There is nothing to pool it with." : "Pooling does not pay on these terms.";
            var takes = $"That takes about {Show.Number(result.Tests)} tests, in up to {result.Rounds} rounds";
            var (opening, less, more) = result.Conditions.CountsTestsOnly()
                ? ($"{takes}: ", "fewer", "more")
                : ($"{takes}. In {result.Conditions.ObjectiveName()} it is ", "lower", "higher");
            string Against(double saving) => Math.Abs(saving) < NoSaving
                ? $"no {less}"
                : $"{Show.Percent(Math.Abs(saving))} {(saving > 0 ? less : more)}";
            return $"{opening}{Against(plan.SavingOverIgnoringRisks)} than the best design that ignores the risks, "
                + $"and {Against(result.Saving)} than testing one by one.";
        }
    }

    /// <summary>What a laboratory would run that knew only the mean risk.</summary>
    public string BlindPools => plan.Blind.Evaluation.LargestPool == 1 ? "no pools" : Pools(plan.Blind.Pools);

    /// <summary>What was searched, and how sure the answer is.</summary>
    public string Searched
    {
        get
        {
            var rules = plan.Rules;
            var found = plan.IsExact ? "This is exactly the best grouping" : "Groupings were compared";
            return $"{found} by {result.Conditions.ObjectiveName()}, with {Cap} and at most {rules.Rounds} rounds. "
                + RulesApplied
                + $"No grouping within these limits takes fewer than {Floor(plan.LowerBound)} tests on average.";
        }
    }

    private string Cap
    {
        get
        {
            var cap = $"at most {Show.Count(plan.Rules.MaxPool)} samples a pool";
            if (plan.Rules.MaxPool == result.Conditions.MaxPool)
                return cap;
            return plan.Rules.MaxPool < SearchScope.DefaultMaxPool || result.Conditions.MaxPool is not null
                ? $"{cap} (the limit of the dilution table)"
                : $"{cap} (the default; see {terms.Name(Settings.MaxPool)})";
        }
    }

    private string RulesApplied
    {
        get
        {
            var assay = result.Conditions.Assay;
            if (assay.IsPerfect)
            {
                return "The test is taken to be perfect "
                    + $"(see {terms.Name(Settings.Sensitivity)} and {terms.Name(Settings.Specificity)}). ";
            }

            if (assay.NeverMisses || (!plan.Rules.IsAdvice && plan.Rules.Floor == 0))
                return "";
            var keeps = $"sample keeps a sensitivity of {Show.Percent(plan.Rules.Floor, FloorDigits)} "
                + $"(see {terms.Name(Settings.MinSensitivity)})";
            return plan.Rules.IsAdvice
                ? $"Misses earn nothing, and every {keeps}; {terms.Name(Settings.Optimum)} sets these rules aside. "
                : $"Every {keeps}. ";
        }
    }

    public static string Counted(double count, string noun) => $"{Show.Count(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>A lower bound is rounded down.</summary>
    private static string Floor(double bound)
    {
        const int Hundredths = 100, Digits = 10;
        return Show.Number(Math.Floor(bound * Hundredths + NoSaving) / Hundredths, Digits);
    }

    /// <summary>The number of pools and the range of their sizes. There must be one.</summary>
    public static string Pools(IEnumerable<RiskPool> all)
    {
        var sizes = all.Select(pool => pool.Tree.Size).Where(size => size > 1).ToList();
        var (least, most) = (sizes.Min(), sizes.Max());
        var range = least == most ? Show.Count(most) : $"{Show.Count(least)} to {Show.Count(most)}";
        return $"{Counted(sizes.Count, "pool")} of {range}";
    }
}
