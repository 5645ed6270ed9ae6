namespace PoolCut.Files;

/// <summary>What a table of Ct values may leave open.</summary>
public sealed record CtOptions : TableOptions
{
    /// <summary>The header of the Ct values.</summary>
    public string? CtColumn { get; init; }

    /// <summary>The header of the results in words. Only rows that it calls positive are used.</summary>
    public string? ResultColumn { get; init; }

    /// <summary>The headers of columns that say nothing of a well's result, whatever their words.</summary>
    internal IReadOnlyList<string> IgnoredColumns { get; init; } = [];
}
