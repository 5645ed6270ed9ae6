namespace PoolCut.Risks.Searching;

/// <summary>A grouping that is changed sample by sample. A change is priced, and then kept or undone.</summary>
internal sealed class Draft
{
    private readonly SortedRisks samples;
    private readonly Tariff tariff;
    private readonly DraftPart[] partOf;
    private readonly int[] placeInPart;
    private readonly List<(int Sample, DraftPart From)> moved = [];
    private readonly List<(DraftPool Pool, double Cost)> touched = [];
    private readonly Stack<DraftPart> spareParts = [];
    private readonly Stack<DraftPool> sparePools = [];

    public Draft(SortedRisks samples, Tariff tariff, List<RiskPool> pools)
    {
        this.samples = samples;
        this.tariff = tariff;
        partOf = new DraftPart[samples.Count];
        placeInPart = new int[samples.Count];
        foreach (var given in pools)
        {
            var pool = NewPool();
            var first = 0;
            foreach (var tree in given.Tree.IsFlat ? [given.Tree] : given.Tree.Parts)
            {
                var part = NewPart(pool);
                foreach (var sample in given.Members.AsSpan(first, tree.Size))
                    Put(sample, part);
                first += tree.Size;
            }

            Rise();
            Keep();
        }
    }

    /// <summary>The work done so far, in samples moved and sub-pools priced.</summary>
    public long Steps { get; set; }

    public DraftPart PartOf(int sample) => partOf[sample];

    /// <summary>An empty pool. It must be given a part in the same change.</summary>
    public DraftPool NewPool() => sparePools.TryPop(out var spare) ? spare : new();

    public DraftPart NewPart(DraftPool pool)
    {
        var part = spareParts.TryPop(out var spare) ? spare : new(pool);
        (part.Pool, part.Risk, part.Load) = (pool, 0, 0);
        pool.Parts.Add(part);
        Touch(pool);
        return part;
    }

    public void Move(int sample, DraftPart part)
    {
        Touch(partOf[sample].Pool);
        Touch(part.Pool);
        moved.Add((sample, partOf[sample]));
        Take(sample);
        Put(sample, part);
        Steps++;
    }

    /// <summary>What the change in hand adds to the cost.</summary>
    public double Rise()
    {
        var rise = 0.0;
        for (var index = 0; index < touched.Count; index++)
        {
            var pool = touched[index].Pool;
            var cost = Price(pool);
            touched[index] = (pool, cost);
            rise += cost - pool.Cost;
        }

        return rise;
    }

    /// <summary>After <see cref="Rise"/>.</summary>
    public void Keep()
    {
        foreach (var (pool, cost) in touched)
            pool.Cost = cost;
        Tidy();
    }

    public void Undo()
    {
        for (var index = moved.Count - 1; index >= 0; index--)
        {
            Take(moved[index].Sample);
            Put(moved[index].Sample, moved[index].From);
        }

        Tidy();
    }

    /// <summary>In each pool the sub-pools, and in each of those the samples, go from the safest up.</summary>
    public List<RiskPool> ToPools() =>
    [
        .. partOf.Select(part => part.Pool).Distinct().Select(pool => RiskPool.Of(
            [.. pool.Parts.Select(part => part.Members.Order().ToArray()).OrderBy(members => members[0])])),
    ];

    public int SizeOf(DraftPool pool)
    {
        var size = 0;
        foreach (var part in pool.Parts)
            size += part.Members.Count;
        Steps++;
        return size;
    }

    /// <summary>A pool's cost as it now stands.</summary>
    public double Price(DraftPool pool)
    {
        var size = 0;
        var cleanPool = 1.0;
        foreach (var part in pool.Parts)
        {
            size += part.Members.Count;
            cleanPool *= part.Clean;
        }

        Steps += pool.Parts.Count;
        if (size == 0 || size > tariff.Cap)
            return size == 0 ? 0 : double.PositiveInfinity;

        var cost = tariff.FirstRound(size);
        foreach (var part in pool.Parts)
        {
            if (part.Members.Count == size)
                return tariff.Flat(size).At(part.Risk, cleanPool);
            if (part.Members.Count > 0)
                cost += tariff.Part(size, part.Members.Count).At(part.Risk, part.Clean, cleanPool);
        }

        return cost;
    }

    private void Touch(DraftPool pool)
    {
        if (!pool.IsTouched)
            touched.Add((pool, 0));
        pool.IsTouched = true;
    }

    private void Take(int sample)
    {
        var part = partOf[sample];
        var last = part.Members[^1];
        part.Members[placeInPart[last] = placeInPart[sample]] = last;
        part.Members.RemoveAt(part.Members.Count - 1);
        part.Risk -= samples.Risks[sample];
        part.Load -= samples.Loads[sample];
    }

    private void Put(int sample, DraftPart part)
    {
        (partOf[sample], placeInPart[sample]) = (part, part.Members.Count);
        part.Members.Add(sample);
        part.Risk += samples.Risks[sample];
        part.Load += samples.Loads[sample];
    }

    /// <summary>Ends a change, and sets aside what it has emptied.</summary>
    private void Tidy()
    {
        foreach (var (pool, _) in touched)
        {
            for (var index = pool.Parts.Count - 1; index >= 0; index--)
            {
                if (pool.Parts[index].Members.Count > 0)
                    continue;
                spareParts.Push(pool.Parts[index]);
                pool.Parts.RemoveAt(index);
            }

            pool.IsTouched = false;
            if (pool.Parts.Count == 0)
                sparePools.Push(pool);
        }

        touched.Clear();
        moved.Clear();
    }
}
