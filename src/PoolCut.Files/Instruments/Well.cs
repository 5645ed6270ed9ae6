using PoolCut.Files.Cells;

namespace PoolCut.Files.Instruments;

/// <summary>What a well was set up to hold.</summary>
internal enum WellTask
{
    /// <summary>A specimen or a pool, which instruments call an unknown.</summary>
    Sample,
    Standard,
    NoTemplate,
    PositiveControl,
    NegativeControl,

    /// <summary>A control of no stated kind.</summary>
    OtherControl,
}

/// <summary>What the cell for a Ct value says.</summary>
internal enum Signal
{
    /// <summary>Nothing: the table has no such cell, or leaves it empty without meaning no signal.</summary>
    Missing,

    /// <summary>The well did not amplify.</summary>
    Undetermined,

    /// <summary>It has a Ct value, which is no positive until it has been compared with a cut-off.</summary>
    Amplified,

    /// <summary>The cell says that the test failed.</summary>
    Invalid,
}

/// <summary>One row of an instrument's export: one target in one well. A text that is not given is null.</summary>
/// <param name="Row">Numbered as a spreadsheet shows it.</param>
internal sealed record Well(long Row)
{
    /// <summary>The row's own plate, in a table that has a column of them.</summary>
    public string? Plate { get; init; }

    /// <summary>As in <c>A1</c>, without padding. Null for a bare number, whose order is never guessed.</summary>
    public string? Position { get; init; }

    /// <summary>The name of the sample or the pool, as typed.</summary>
    public string? Sample { get; init; }

    public string? Target { get; init; }

    /// <summary>The reporter, the fluorophore, or the filter that the file was exported for.</summary>
    public string? Dye { get; init; }

    /// <summary>As the file declares it. A control that was set up as an unknown is a sample here.</summary>
    public WellTask Task { get; init; }

    public Signal Signal { get; init; }

    /// <summary>Null unless the well amplified.</summary>
    public double? Ct { get; init; }

    /// <summary>The cycle that a cell such as <c>&gt;40</c> says the well had not amplified by.</summary>
    public double? SilentUntil { get; init; }

    /// <summary>Whether the operator excluded the well from the analysis.</summary>
    public bool IsOmitted { get; init; }

    /// <summary>The instrument's doubt, such as "? - Detector Call uncertain".</summary>
    public string? Flag { get; init; }

    /// <summary>The result in words, in a table that has a column of them.</summary>
    public Outcome? Result { get; init; }

    /// <summary>Whether that is an internal control's "pass", which says only that it is as it should be.</summary>
    public bool IsPass { get; init; }

    /// <summary>The header of its cell, in a table with a column for each marker.</summary>
    public string? Header { get; init; }

    /// <summary>What the row's other cells say against a negative.</summary>
    public IReadOnlyList<Remark> Remarks { get; init; } = [];
}
