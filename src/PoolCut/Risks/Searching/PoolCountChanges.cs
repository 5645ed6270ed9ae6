namespace PoolCut.Risks.Searching;

/// <summary>
/// The changes that make one pool more or fewer. Sample by sample, they would pass through a half-empty pool, which is
/// far too dear for annealing to accept.
/// </summary>
/// <param name="draft">The grouping.</param>
/// <param name="samples">How many it has.</param>
/// <param name="cap">The most in a pool.</param>
/// <param name="below">Draws a whole number below a limit.</param>
internal sealed class PoolCountChanges(Draft draft, int samples, int cap, Func<int, int> below)
{
    /// <summary>For each sample, so many pools with room are tried, among at most so many that are looked at.</summary>
    private const int Hosts = 4;
    private const int Looks = 300;

    /// <summary>A sample may stand in for one whose rank differs by this share of all.</summary>
    private const double Likeness = 0.03;

    /// <summary>Empties a pool. From the riskiest down, each sample takes the cheapest place that is tried.</summary>
    public void Dissolve(DraftPool pool)
    {
        foreach (var sample in pool.Parts.SelectMany(part => part.Members).OrderDescending().ToList())
        {
            var alone = draft.NewPart(draft.NewPool());
            draft.Move(sample, alone);
            var (best, least) = (alone, draft.Price(alone.Pool));
            for (int look = 0, hosts = 0; look < Looks && hosts < Hosts; look++)
            {
                var host = draft.PartOf(below(samples)).Pool;
                if (host == pool || host == alone.Pool || draft.SizeOf(host) == cap)
                    continue;
                hosts++;
                var before = draft.Price(host);
                draft.NewPart(host);
                foreach (var part in host.Parts)
                {
                    draft.Move(sample, part);
                    var rise = draft.Price(host) - before;
                    if (rise < least)
                        (best, least) = (part, rise);
                }

                draft.Move(sample, alone);
            }

            draft.Move(sample, best);
        }
    }

    /// <summary>Makes a pool like another, of samples of nearly the same risks from elsewhere.</summary>
    public void Copy(DraftPool pattern)
    {
        var reach = 1 + (int)(Likeness * samples);
        var copy = draft.NewPool();
        foreach (var members in pattern.Parts.ConvertAll(part => part.Members.ToArray()))
        {
            var part = draft.NewPart(copy);
            foreach (var member in members)
                draft.Move(Math.Clamp(member + below(2 * reach + 1) - reach, 0, samples - 1), part);
        }
    }
}
