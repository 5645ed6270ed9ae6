namespace PoolCut.Risks.Searching;

/// <summary>A sub-pool of a <see cref="Draft"/>. If it is the only one of its pool, it is that pool.</summary>
internal sealed class DraftPart(DraftPool pool)
{
    private double cleanAtLoad;
    private double clean = 1;

    public DraftPool Pool { get; set; } = pool;

    public List<int> Members { get; } = [];

    public double Risk { get; set; }

    public double Load { get; set; }

    public double Clean => cleanAtLoad == Load ? clean : clean = Math.Exp(-(cleanAtLoad = Load));
}

/// <summary>A first pool of a <see cref="Draft"/>.</summary>
internal sealed class DraftPool
{
    public List<DraftPart> Parts { get; } = [];

    /// <summary>Before the change in hand.</summary>
    public double Cost { get; set; }

    public bool IsTouched { get; set; }
}
