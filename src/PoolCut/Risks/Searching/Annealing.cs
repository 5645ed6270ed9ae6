using PoolCut.Simulation;

namespace PoolCut.Risks.Searching;

/// <summary>
/// Simulated annealing of a grouping. Its random numbers are seeded and its work is counted in steps, so the same
/// question always has the same answer.
/// </summary>
internal sealed class Annealing(SortedRisks samples, Tariff tariff, int seed, CancellationToken cancellation)
{
    private const int Temperatures = 100;

    /// <summary>The last temperature, as a share of the first.</summary>
    private const double Cooling = 0.003;

    /// <summary>The last few temperatures are 0.</summary>
    private const int Quenched = 5;

    /// <summary>A rise of so many temperatures is never accepted, which spares its exponential.</summary>
    private const double Hopeless = 20;

    /// <summary>The share of the steps that go into <see cref="LargeChanges"/>.</summary>
    private const double ShareOnLarge = 0.4;

    /// <summary>The kinds of change, each as often as it is to be tried.</summary>
    private static readonly Change[] Changes =
    [
        .. Enumerable.Repeat(Change.Swap, 10), .. Enumerable.Repeat(Change.SwapAndPlace, 6),
        .. Enumerable.Repeat(Change.Move, 9), .. Enumerable.Repeat(Change.MoveWithin, 3),
        .. Enumerable.Repeat(Change.Chain, 4), Change.Isolate, Change.MovePart, Change.SwapParts, Change.Regroup,
    ];

    private Xoshiro random = new(seed, stream: 0);

    private enum Change
    {
        Swap,
        SwapAndPlace,
        Move,
        MoveWithin,
        Chain,
        Isolate,
        MovePart,
        SwapParts,
        Regroup,
    }

    /// <param name="start">The grouping to improve. The result may be worse.</param>
    /// <param name="heat">The first temperature, in units of cost.</param>
    /// <param name="steps">The work to spend.</param>
    public List<RiskPool> Run(List<RiskPool> start, double heat, long steps)
    {
        var draft = new Draft(samples, tariff, start);
        var large = new LargeChanges(draft, samples, tariff, Below);
        var (before, tries, onLarge) = (draft.Steps, 0L, 0L);
        for (var stage = 1; stage <= Temperatures; stage++)
        {
            cancellation.ThrowIfCancellationRequested();
            var progress = (double)stage / Temperatures;
            var temperature = stage > Temperatures - Quenched ? 0 : heat * Math.Pow(Cooling, progress);
            for (; tries + draft.Steps - before < steps * progress; tries++)
            {
                Propose(draft);
                Decide(draft, temperature);
                if (onLarge > ShareOnLarge * (draft.Steps - before))
                    continue;
                onLarge -= draft.Steps;
                large.Propose();
                Decide(draft, temperature);
                onLarge += draft.Steps;
            }
        }

        return draft.ToPools();
    }

    private void Decide(Draft draft, double temperature)
    {
        var rise = draft.Rise();
        if (rise <= 0 || (rise < Hopeless * temperature && random.Next() < Math.Exp(-rise / temperature)))
            draft.Keep();
        else
            draft.Undo();
    }

    private void Propose(Draft draft)
    {
        var one = Below(samples.Count);
        var other = Partner(one);
        var (own, theirs) = (draft.PartOf(one), draft.PartOf(other));
        switch (Changes[Below(Changes.Length)])
        {
            case Change.Swap when own != theirs && samples.Risks[one] != samples.Risks[other]:
                draft.Move(one, theirs);
                draft.Move(other, own);
                break;
            case Change.SwapAndPlace when own.Pool != theirs.Pool:
                draft.Move(one, AnyPart(draft, theirs.Pool));
                draft.Move(other, AnyPart(draft, own.Pool));
                break;
            case Change.Move:
                draft.Move(one, Below(2) == 0 ? theirs : AnyPart(draft, theirs.Pool));
                break;
            case Change.MoveWithin:
                draft.Move(one, AnyPart(draft, own.Pool));
                break;
            case Change.Chain when own != theirs:
                draft.Move(other, AnyPart(draft, Below(2) == 0 ? theirs.Pool : draft.PartOf(Partner(other)).Pool));
                draft.Move(one, theirs);
                break;
            case Change.Isolate:
                draft.Move(one, draft.NewPart(draft.NewPool()));
                break;
            case Change.MovePart when own != theirs:
                MoveAll(draft, own, Below(2) == 0 ? theirs : draft.NewPart(theirs.Pool));
                break;
            case Change.SwapParts when own.Pool != theirs.Pool:
                MoveAll(draft, own, draft.NewPart(theirs.Pool));
                MoveAll(draft, theirs, draft.NewPart(own.Pool));
                break;
            case Change.Regroup:
                Regroup(draft, one, theirs.Pool);
                break;
            default:
                break;
        }
    }

    /// <summary>Splits a sample's sub-pool or pool, shares out its sub-pool, or joins its pool to another.</summary>
    private void Regroup(Draft draft, int sample, DraftPool another)
    {
        const int Ways = 4;
        var own = draft.PartOf(sample);
        var pool = own.Pool;
        var way = Below(Ways);
        if (way == 0)
        {
            var riskier = draft.NewPart(pool);
            foreach (var member in own.Members.FindAll(member => member >= sample))
                draft.Move(member, riskier);
        }
        else if (way == 1)
        {
            foreach (var member in own.Members.ToArray())
                draft.Move(member, pool.Parts[Below(pool.Parts.Count)]);
        }
        else if (way == 2 || another != pool)
        {
            var target = way == 2 ? draft.NewPool() : another;
            foreach (var part in pool.Parts.FindAll(part => way != 2 || part == own || Below(2) == 0))
                MoveAll(draft, part, draft.NewPart(target));
        }
    }

    private static void MoveAll(Draft draft, DraftPart from, DraftPart to)
    {
        while (from.Members.Count > 0)
            draft.Move(from.Members[^1], to);
    }

    /// <summary>One of a pool's sub-pools, or a new one.</summary>
    private DraftPart AnyPart(Draft draft, DraftPool pool) =>
        Below(pool.Parts.Count + 1) is var index && index < pool.Parts.Count ? pool.Parts[index] : draft.NewPart(pool);

    /// <summary>Any sample, or as often one of nearly the same rank, at a distance of any order of magnitude.</summary>
    private int Partner(int sample)
    {
        if (Below(2) == 0)
            return Below(samples.Count);
        var reach = 2 << Below(int.Log2(samples.Count) + 1);
        return Math.Clamp(sample + Below(2 * reach + 1) - reach, 0, samples.Count - 1);
    }

    private int Below(int count) => (int)((1 - random.Next()) * count);
}
