namespace PoolCut.Risks.Searching;

/// <summary>
/// Changes of whole pools. Sample by sample, they would pass through half-empty or ill-split pools, which are far too
/// dear for annealing to accept.
/// </summary>
/// <param name="draft">The grouping.</param>
/// <param name="samples">Its samples.</param>
/// <param name="tariff">Its costs.</param>
/// <param name="below">Draws a whole number below a limit.</param>
internal sealed class LargeChanges(Draft draft, SortedRisks samples, Tariff tariff, Func<int, int> below)
{
    /// <summary>For each sample, so many pools with room are tried, among at most so many that are looked at.</summary>
    private const int Hosts = 4;
    private const int Looks = 300;

    /// <summary>A sample may stand in for one whose rank differs by this share of all.</summary>
    private const double Likeness = 0.03;

    /// <summary>A larger pool takes too long to change whole, and is left to the small changes.</summary>
    private const int LargestPool = 64;

    public void Propose()
    {
        const int Draws = 16, Copies = 2;
        var (one, other) = (below(samples.Count), below(samples.Count));
        var pool = draft.PartOf(one).Pool;
        if (draft.SizeOf(pool) > LargestPool)
            return;
        switch (below(Draws))
        {
            case 0:
                Dissolve(pool);
                break;
            case 1:
                Exchange(pool, other);
                break;
            case <= 1 + Copies:
                Copy(pool);
                break;
            default:
                var (own, theirs) = (draft.PartOf(one), draft.PartOf(other));
                draft.Move(one, theirs);
                if (draft.SizeOf(theirs.Pool) > tariff.Cap || below(2) == 0)
                    draft.Move(other, own);
                Resplit([pool, theirs.Pool]);
                break;
        }
    }

    private static List<int> Members(DraftPool pool) => [.. pool.Parts.SelectMany(part => part.Members).Order()];

    /// <summary>Empties a pool. From the riskiest down, each sample takes the cheapest place that is tried.</summary>
    private void Dissolve(DraftPool pool)
    {
        foreach (var sample in Enumerable.Reverse(Members(pool)))
        {
            var alone = draft.NewPart(draft.NewPool());
            draft.Move(sample, alone);
            var (best, least) = (alone, draft.Price(alone.Pool));
            for (int look = 0, hosts = 0; look < Looks && hosts < Hosts; look++)
            {
                var host = draft.PartOf(below(samples.Count)).Pool;
                if (draft.SizeOf(host) == tariff.Cap || host == pool || host == alone.Pool)
                    continue;
                hosts++;
                var before = draft.Price(host);
                if (host.Parts[^1].Members.Count > 0)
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

    /// <summary>Makes a pool like another, of samples of nearly the same risks. Others may take their places.</summary>
    private void Copy(DraftPool pattern)
    {
        int? guest = below(2) == 0 ? null : below(samples.Count);
        var copy = draft.NewPool();
        List<DraftPool> donors = [];
        foreach (var members in pattern.Parts.ConvertAll(part => part.Members.ToArray()))
        {
            var part = draft.NewPart(copy);
            foreach (var taken in members.Select(Like))
            {
                donors.Add(draft.PartOf(taken).Pool);
                if (guest is { } rank)
                    draft.Move(Like(rank), draft.PartOf(taken));
                draft.Move(taken, part);
            }
        }

        if (guest is not null)
            Resplit(donors);
    }

    /// <summary>Scatters a pool: each of its samples changes places with one near a rank.</summary>
    private void Exchange(DraftPool pool, int rank)
    {
        List<DraftPool> changed = [pool];
        foreach (var sample in Members(pool))
        {
            var other = Like(rank);
            var (own, theirs) = (draft.PartOf(sample), draft.PartOf(other));
            draft.Move(sample, theirs);
            draft.Move(other, own);
            changed.Add(theirs.Pool);
        }

        Resplit(changed);
    }

    private void Resplit(List<DraftPool> pools)
    {
        foreach (var pool in pools.Distinct())
        {
            if (draft.SizeOf(pool) is > 1 and <= LargestPool and var size && size <= tariff.Cap)
                Resplit(pool, Members(pool));
        }
    }

    /// <summary>Splits a pool into the cheapest runs of its sorted samples.</summary>
    private void Resplit(DraftPool pool, List<int> members)
    {
        var size = members.Count;
        var cleanPool = Math.Exp(-members.Sum(member => samples.Loads[member]));
        Span<double> least = stackalloc double[size + 1];
        Span<int> starts = stackalloc int[size + 1];
        for (var end = 1; end <= size; end++)
        {
            double risk = 0, clean = 1;
            least[end] = double.PositiveInfinity;
            for (var start = end - 1; start >= 0 && end - start < size; start--)
            {
                risk += samples.Risks[members[start]];
                clean *= 1 - samples.Risks[members[start]];
                var cost = least[start] + tariff.Part(size, end - start).At(risk, clean, cleanPool);
                if (cost < least[end])
                    (least[end], starts[end]) = (cost, start);
            }
        }

        // A run is priced in about a quarter of the time of a step.
        draft.Steps += size * size / 8;
        for (var end = size; end > 0; end = starts[end])
        {
            var part = draft.NewPart(pool);
            for (var place = starts[end]; place < end; place++)
                draft.Move(members[place], part);
        }
    }

    private int Like(int rank)
    {
        var reach = 1 + (int)(Likeness * samples.Count);
        return Math.Clamp(rank + below(2 * reach + 1) - reach, 0, samples.Count - 1);
    }
}
