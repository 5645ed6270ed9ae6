using PoolCut.CutPoints.Families;
using PoolCut.Proofs;

namespace PoolCut.CutPoints;

// The cut-point of a family. It rests on its members' cut-points, which were read off facts, and on further facts.
public sealed partial class CutPoint
{
    /// <param name="members">Every value of the parameter.</param>
    /// <param name="scale">Whether sizes are real or whole.</param>
    /// <param name="highest">The one whose saving gives the lower bound.</param>
    /// <param name="upper">Where all are thought to have stopped paying.</param>
    /// <param name="prove">Tries to show that a member does not pay in a region that its own proof left open.</param>
    internal CutPoint(
        List<Member> members, Scale scale, Member highest, double upper, Func<Member, Region, Fact?> prove)
    {
        var peak = highest.On(scale)!.CutPoint!;
        Require(members.Contains(highest) && upper >= peak.Lower);
        Value = peak.Value;
        Lower = peak.Lower;
        N = peak.N;
        Parameters = highest.Parameters;
        Location = members.TrueForAll(member => peak.LiesLike(member.On(scale)!))
            ? peak.Location
            : CutPointLocation.Undecided;
        if (peak.Range?.Region is not { } range)
            return;

        // If one member was followed past Ungar's bound, all must be.
        var top = members.Max(member => member.On(scale)!.CutPoint?.Range?.MaxP ?? 0);
        if (top > peak.Range.MaxP)
            range = range.WithPrevalences(new(range.Prevalences.From, Point.Of(top)));

        var above = new Extent(Extent.Around(upper).From, range.Prevalences.To);
        foreach (var member in members)
        {
            var wanted = new Region(range.Sizes, above);
            if (member.On(scale)!.CutPoint is { Range.Region: var own } cut && cut.Upper <= upper
                && own.Sizes.Contains(wanted.Sizes) && own.Prevalences.To >= above.To)
            {
                range = range.WithPrevalences(range.Prevalences.Intersect(own.Prevalences));
                continue;
            }

            if (SizesRuledOut(member, scale, wanted, upper, prove) is not { } sizes)
                return;
            range = range.WithSizes(sizes);
        }

        Upper = upper;
        Range = new(range);
        var reachesEnd = peak.Status == ProofStatus.Proved && range.Sizes.Contains(peak.Range.Region.Sizes);
        Status = reachesEnd && Range.ReachesTop ? ProofStatus.Proved : ProofStatus.ProvedOnRange;
    }

    /// <summary>
    /// The value of a family's second parameter at which it lies, by name; null without a family. Where several values
    /// tie to within the enclosure, this is the least.
    /// </summary>
    public IReadOnlyDictionary<string, int>? Parameters { get; }

    /// <summary>The first of a region's sizes, as far as a fact shows that they do not pay there.</summary>
    private static Extent? SizesRuledOut(
        Member member, Scale scale, Region region, double upper, Func<Member, Region, Fact?> prove)
    {
        // The top of a range may lie within the enclosure, as Ungar's bound does for some procedures. No fact is then
        // left to prove, so the member's own answer has to show that it does not pay beyond.
        if (region.IsEmpty)
            return HasStopped(member.On(scale)!, upper) ? region.Sizes : null;
        if (prove(member, region) is not { } fact)
            return null;
        var problem = member.Problem;
        var sizes = region.Sizes.UpTo(fact.Region.Sizes.To);
        return !sizes.IsEmpty && fact.Shows(problem.Excess, region.WithSizes(sizes), problem.NoSaving) ? sizes : null;
    }

    private static bool HasStopped(ScaleResult result, double upper) => result.Outcome switch
    {
        CutPointOutcome.NeverSaves => true,
        CutPointOutcome.CutPoint => result.CutPoint!.Upper <= upper,
        _ => false,
    };

    /// <summary>
    /// Whether another member is proved to lie lower, or else has its own cut-point at the same place. A proof that
    /// stops at Ungar's bound says nothing of a member at a cut-point above it.
    /// </summary>
    private bool LiesLike(ScaleResult other) => other.Outcome switch
    {
        CutPointOutcome.NeverSaves => Lower < Ungar.CutPoint || other.Notices is [NeverSaves { UpToUngar: false }],
        CutPointOutcome.CutPoint when other.CutPoint!.Range!.MaxP < Lower => false,
        CutPointOutcome.CutPoint => other.CutPoint.Upper < Lower || other.CutPoint.Location == Location,
        _ => other.CutPoint == this,
    };
}
