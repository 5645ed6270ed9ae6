using PoolCut.Laboratory;
using PoolCut.Numerics;

namespace PoolCut.Planning.Multiplex;

/// <summary>
/// The cost of hierarchies for several diseases at one prevalence. It adds up over tests and items, and no term of it
/// is negative. What follows a pool depends on its ancestors only through its <see cref="Passage"/>. Rounds count
/// from 0.
/// </summary>
internal sealed class MultiplexCosts
{
    private const int FewestParts = 2;

    private readonly MultiplexGoal goal;
    private readonly int states;
    private readonly double handling;
    private readonly double falseAlarmPrice;

    /// <summary>By size, the chances of a pool's states.</summary>
    private readonly ByState[] chances;

    /// <summary>By round and size, the chance that a pool in each state reads positive for something.</summary>
    private readonly Passage[][] opening;

    private readonly Target[] targets;

    /// <param name="goal">What is minimised, and within which limits.</param>
    /// <param name="p">The chance that an item has any disease.</param>
    /// <param name="price">What a unit of the objective's yield is worth; see <see cref="LeastRatio"/>.</param>
    public MultiplexCosts(MultiplexGoal goal, double p, double price)
    {
        var conditions = goal.Conditions;
        var mix = conditions.Diseases!.At<Real>(p);
        this.goal = goal;
        states = mix.Diseases.States;
        handling = conditions.HandlingCost;
        falseAlarmPrice = LeastRatio.FalsePositivePrice(conditions, price);
        var item = ByState.Of(mix.ItemChances());
        chances = BySize(ByState.Of(states, state => state == 0 ? 1 : 0), item, fromSize: 0);
        targets = [.. Enumerable.Range(0, mix.Diseases.Count).Select(TargetOf)];
        opening = [.. Enumerable.Range(0, goal.Rounds - 1).Select(OpeningIn)];
        Untested = new(ByState.Of(states, _ => 1), ByState.Of(states, _ => 1));

        Target TargetOf(int disease)
        {
            var assay = conditions.Assay.For(disease);
            Reading<Real>[] singles = [.. Enumerable.Range(0, goal.Rounds).Select(round => assay.At<Real>(round, 1))];
            var prevalence = mix.Prevalence(disease).Value;
            return new(
                singles,
                IfHas: BySize(ByState.Of(mix.ItemChancesIfHas(disease)), item, fromSize: 1),
                Lacks: ByState.Of(states, state => Diseases.Holds(state, disease) ? 0 : item[state]),
                MissPrice: LeastRatio.Reward(conditions, prevalence, price),
                BestSingle: singles.Skip(1).Max(single => single.Sensitivity.Value),
                goal.Floor(disease));
        }
    }

    /// <summary>That of a first pool.</summary>
    public Passage Untested { get; }

    /// <summary>The test of one pool or item.</summary>
    public double Test(int size, in Passage tested) => (1 + handling * size) * tested.Charged.Mean(chances[size]);

    public Passage Opened(int round, int size, in Passage tested)
    {
        ref readonly var opens = ref opening[round][size];
        return new(tested.Charged.Times(opens.Charged), tested.Real.Times(opens.Real));
    }

    /// <summary>That a sub-pool is tested, where its parent has so many other items.</summary>
    public Passage OfPart(int others, in Passage opened) =>
        new(opened.Charged.OfPart(chances[others], states), opened.Real.OfPart(chances[others], states));

    /// <summary>The whole cost of an item that is tested alone, floors aside.</summary>
    public double Single(int round, in Passage tested)
    {
        var cost = Test(size: 1, tested);
        foreach (var target in targets)
        {
            var alarms = tested.Charged.Mean(target.Lacks) * target.Singles[round].FalseAlarm.Value;
            cost += falseAlarmPrice * alarms + target.MissPrice * (1 - target.Found(round, tested));
        }

        return cost;
    }

    /// <summary>
    /// What follows a pool costs at least two tests, and the misses of single tests at once. It does so in each state,
    /// so any further cost has no negative coefficient in the passage.
    /// </summary>
    public double AtLeast(int size, in Passage opened)
    {
        var cost = (FewestParts + handling * size) * opened.Charged.Mean(chances[size]);
        foreach (var target in targets)
        {
            if (target.MissPrice > 0)
                cost += target.MissPrice * size * (1 - opened.Real.Mean(target.IfHas[size]) * target.BestSingle);
        }

        return cost;
    }

    /// <summary>The cost beyond <see cref="AtLeast"/> is at least this share of that at another passage.</summary>
    public double ShareOf(in Passage passage, in Passage other)
    {
        var share = passage.Charged.ShareOf(other.Charged);
        var pricesMisses = Array.Exists(targets, target => target.MissPrice > 0);
        return pricesMisses ? Math.Min(share, passage.Real.ShareOf(other.Real)) : share;
    }

    /// <summary>Whether an item that is tested alone falls short of the floor of some disease.</summary>
    public bool SingleBreaksFloor(int round, in Passage tested)
    {
        foreach (var target in targets)
        {
            if (target.Found(round, tested) < target.Floor)
                return true;
        }

        return false;
    }

    /// <summary>Whether even the best single tests at once would find too little.</summary>
    public bool PoolBreaksFloor(int size, in Passage opened)
    {
        foreach (var target in targets)
        {
            if (opened.Real.Mean(target.IfHas[size]) * target.BestSingle < target.Floor)
                return true;
        }

        return false;
    }

    private ByState[] BySize(ByState start, ByState item, int fromSize)
    {
        var bySize = new ByState[goal.Largest + 1];
        bySize[fromSize] = start;
        for (var size = fromSize + 1; size < bySize.Length; size++)
            bySize[size] = bySize[size - 1].Joined(item, states);
        return bySize;
    }

    private Passage[] OpeningIn(int round)
    {
        var bySize = new Passage[goal.Largest + 1];
        for (var size = 2; size < bySize.Length; size++)
        {
            bySize[size] = size > 2 && goal.Conditions.Assay.Dilution is null
                ? bySize[2]
                : new(ReadsPositive(goal.Charged, round, size), ReadsPositive(goal.Conditions.Assay, round, size));
        }

        return bySize;
    }

    private ByState ReadsPositive(Assay assay, int round, int size) => ByState.Of(states, state =>
    {
        var negative = 1.0;
        for (var disease = 0; disease < targets.Length; disease++)
        {
            var test = assay.For(disease);
            negative *= Diseases.Holds(state, disease) ? 1 - test.Sensitivity(round, size) : test.Specificity(round);
        }

        return 1 - negative;
    });

    /// <summary>One disease.</summary>
    /// <param name="Singles">By round, how the result of a single test errs.</param>
    /// <param name="IfHas">By size, the chances of a pool's states, given that one of its items has it.</param>
    /// <param name="Lacks">The chance that an item is in each state and lacks it.</param>
    /// <param name="MissPrice">What an item costs if it is never found to have it.</param>
    /// <param name="BestSingle">The highest sensitivity that a single test has in any round.</param>
    /// <param name="Floor">What every item must keep.</param>
    private sealed record Target(
        Reading<Real>[] Singles, ByState[] IfHas, ByState Lacks, double MissPrice, double BestSingle, double Floor)
    {
        /// <summary>The sensitivity of an item that is tested alone.</summary>
        public double Found(int round, in Passage tested) =>
            tested.Real.Mean(IfHas[1]) * Singles[round].Sensitivity.Value;
    }
}
