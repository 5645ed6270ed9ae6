using PoolCut.Notices;

namespace PoolCut.Files.Risks;

/// <summary>What a table of risks may leave open.</summary>
internal sealed record RiskOptions : TableOptions
{
    /// <summary>The header of the samples' names.</summary>
    public string? SampleColumn { get; init; }

    /// <summary>The header of the risks.</summary>
    public string? RiskColumn { get; init; }

    /// <summary>The header of the classes' names.</summary>
    public string? ClassColumn { get; init; }

    /// <summary>The header of the classes' numbers of samples.</summary>
    public string? CountColumn { get; init; }

    /// <summary>How risks without a percent sign are written.</summary>
    public ShareUnit? RiskUnit { get; init; }

    /// <summary>If another reader has found the samples, their rows. The others are passed over.</summary>
    public IReadOnlySet<long>? SampleRows { get; init; }
}

/// <summary>The settings that the notices of a table of risks name.</summary>
internal static class RiskSettings
{
    public static readonly Setting RiskColumn = new(nameof(RiskOptions.RiskColumn));
    public static readonly Setting ClassColumn = new(nameof(RiskOptions.ClassColumn));
    public static readonly Setting CountColumn = new(nameof(RiskOptions.CountColumn));
    public static readonly Setting RiskUnit = new(nameof(RiskOptions.RiskUnit));
}
