using PoolCut.CutPoints.Proving;
using PoolCut.Notices;
using PoolCut.Proofs;

namespace PoolCut.CutPoints.Families;

/// <summary>Puts the results of a family's members together, on one scale.</summary>
internal static class FamilyScale
{
    /// <summary>Null unless every member was searched on this scale.</summary>
    public static ScaleResult? Solve(List<Member> members, Scale scale, long stepsEach)
    {
        if (members.Exists(member => member.On(scale) is null))
            return null;
        bool Has(Member member, CutPointOutcome outcome) => member.On(scale)!.Outcome == outcome;
        CutPoint? Cut(Member member) => member.On(scale)!.CutPoint;

        if (members.Exists(member => Has(member, CutPointOutcome.AlwaysSaves)))
            return new(CutPointOutcome.AlwaysSaves, null);
        if (members.TrueForAll(member => Has(member, CutPointOutcome.NeverSaves)))
            return new(CutPointOutcome.NeverSaves, null);
        if (members.Max(member => Cut(member)?.Lower) is not { } highest)
            return new(CutPointOutcome.Undecided, null);

        // The first of the values whose enclosures reach the highest is named.
        var tied = members.FindAll(member => Cut(member) is { } cut && Reach(cut) >= highest);
        var upper = tied.Max(member => Reach(Cut(member)!));
        Fact? Prove(Member member, Region region) => Search(member, region, stepsEach);
        var cutPoint = new CutPoint(members, scale, tied[0], upper, Prove);

        List<Notice> notices = [];
        if (tied.Count > 1)
            notices.Add(new ValuesTie(scale, tied[0].Parameter, tied.ConvertAll(member => member.Value)));
        if (cutPoint.Status == ProofStatus.Proved)
            return new(CutPointOutcome.CutPoint, cutPoint, [.. notices]);
        if (cutPoint.Range is { ReachesTop: false } range)
            notices.Add(new CutPointProvedBelow(scale, range.MaxP));
        notices.Add(new FamilyUnproved(scale, tied[0].Parameter, cutPoint.Range?.MaxN));
        return new(CutPointOutcome.Undecided, cutPoint, [.. notices]);
    }

    /// <summary>An estimate has no upper bound, so it counts as far as it is known to pay.</summary>
    private static double Reach(CutPoint cut) => cut.Range is null ? cut.Lower : cut.Upper;

    private static Fact? Search(Member member, Region region, long steps)
    {
        var problem = member.Problem;
        return problem.Work.Within(steps, () =>
        {
            var prover = new Prover(problem.Excess, DomainProver.Prove(problem.Excess, region).Defined);
            var attempt = prover.Prove(region, problem.NoSaving, steps);
            return attempt.Counterexample is null ? attempt.Fact : null;
        });
    }
}
