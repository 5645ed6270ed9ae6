using PoolCut.Planning.Hierarchies;
using PoolCut.Planning.Multiplex;
using PoolCut.Planning.Switching;
using PoolCut.Procedures;

namespace PoolCut.Planning.Advising;

/// <summary>The hierarchies of at most so many rounds in which the sub-pools of a pool differ by at most one.</summary>
/// <remarks>
/// All are handicapped for the full number of rounds, so that the cheapest is also the best. One that uses fewer does
/// better in the family of its own number.
/// </remarks>
internal sealed class EvenHierarchyFamily(Rules rules, int largest, int rounds) : IAdvisableFamily
{
    private readonly Dictionary<(PoolTree Full, PoolTree? Last), Contender> contenders = [];

    /// <summary>Several diseases have no use for it.</summary>
    private EvenLadder Ladder => field ??= new(rules.Conditions.Assay, largest, rounds);

    public Contender Best(double p) => LeastRatio.Find(
        rules.Conditions, p, price => Cheapest(p, price), objective: best => best.Workload!.Ranked(p).Value);

    public IEnumerable<Workload> Finalists(double p) => Best(p).Workload is { } best ? [best] : [];

    /// <summary>A hierarchy's sensitivity does not depend on the prevalence of one disease.</summary>
    public IEnumerable<FloorMargin> FloorMargins() => [];

    private Contender Cheapest(double p, double price)
    {
        if (Search(p, price).Cheapest(rules.Batch) is not { } trees)
            return Contender.Nothing;
        if (!contenders.TryGetValue(trees, out var contender))
            contenders[trees] = contender = rules.Enter(new Workload(Lots(trees.Full, trees.Last), rules), rounds);
        return contender;
    }

    private FirstPoolSearch Search(double p, double price)
    {
        if (rules.Conditions.Diseases is null)
            return new EvenSearch(Ladder, new EvenCosts(Ladder, rules, p, price), rules.Cancellation);
        var goal = new MultiplexGoal(rules.Conditions, largest, rounds)
        {
            Charged = rules.WithoutMisses.Assay,
            Floor = disease => rules.FloorOf(disease) - SensitivityFloor.SearchAllowance,
            SplitsEvenly = true,
        };
        return new MultiplexTrees(goal, p, price, new StepBudget(long.MaxValue), rules.Cancellation);
    }

    private List<Lot> Lots(PoolTree full, PoolTree? last)
    {
        List<Lot> lots = [new(new Design(full), Count: (rules.Batch ?? full.Size) / full.Size)];
        if (last is not null)
            lots.Add(last.Size == 1 ? Lot.OneAlone : new(new Design(last), Count: 1));
        return lots;
    }
}
