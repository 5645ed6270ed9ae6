using PoolCut.Files.Risks;
using PoolCut.Files.Runs.Input;
using PoolCut.Notices;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Options;
using PoolCut.Reporting.Output;
using PoolCut.Reporting.Risks;
using PoolCut.Reporting.Surveillance;
using PoolCut.Runs;

namespace PoolCut.Reporting.Runs;

/// <summary>Reads the grouping of a run that pools its samples by their risks, as <c>group</c> does.</summary>
internal static class ByRiskInput
{
    public static readonly Option<bool> ByRisk = Declare
        .Flag("by-risk", "Pool the samples by the list's column 'risk', as the group command does.")
        .Labelled("Pool by each sample's risk");

    private static readonly Option[] Details =
        [GroupOptions.Optimum, GroupOptions.RiskColumn, GroupOptions.RiskUnit, TableInput.Decimal];

    public static IReadOnlyList<Option> All { get; } = [ByRisk, .. Details];

    /// <returns>The grouping and a phrase for it; null if the run is not by risk.</returns>
    public static (string Design, Grouping Grouping)? Read(
        Request request, RunInput input, SampleList list, List<Notice> notices)
    {
        if (!request.Has(ByRisk))
        {
            return Array.Find(Details, request.Has) is { } unused
                ? throw new PoolCutException(new OnlyByRisk(unused))
                : null;
        }

        if (GroupingInput.Design.FirstOrDefault(request.Has) is { } rival)
            throw new PoolCutException(new DesignBesideRisks(rival));
        var plan = GroupOptions.Plan(request, ReadRisks(request, input, list));
        notices.AddRange(plan.Notices);

        var pools = plan.Grouping.Pools;
        var grouping = new Grouping(
            [.. pools.Select(pool => new SampleGroup(new TreeLayout(pool.Tree), pool.Samples))]);
        var alone = pools.Count(pool => pool.Tree.Size == 1);
        if (alone == pools.Count)
        {
            notices.Add(new RisksAdviseOneByOne());
            return (GroupingInput.OneByOne, grouping);
        }

        var rest = alone == 0 ? "" : $" and {Show.Count(alone)} alone";
        return ($"{GroupWords.Pools(pools)}{rest}, by risk", grouping);
    }

    /// <summary>The list says which rows are samples, so that a tube that was not read needs no risk.</summary>
    private static double[] ReadRisks(Request request, RunInput input, SampleList list)
    {
        using var stream = input.Open();
        var options = GroupOptions.OfFile(request) with { SampleRows = list.RowNumbers.ToHashSet() };
        var file = new RiskFile(stream, options, batch: null, request.Cancellation);
        if (file.AreClasses)
            throw new PoolCutException(new ClassesCannotBeRun());
        foreach (var (sample, row) in list.RowNumbers.Index())
        {
            if (file.RowNumbers.ElementAtOrDefault(sample) != row)
                throw new PoolCutException(new RiskMissing(row, list.Samples[sample].Barcode));
        }

        return file.Risks;
    }
}
