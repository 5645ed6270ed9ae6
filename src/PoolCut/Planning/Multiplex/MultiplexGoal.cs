using PoolCut.Laboratory;

namespace PoolCut.Planning.Multiplex;

/// <summary>Which hierarchies are searched for several diseases, and on what they are ranked.</summary>
/// <param name="Conditions">The diseases, the true assay, the costs and the objective.</param>
/// <param name="Largest">The most items in a pool.</param>
/// <param name="Rounds">The most rounds.</param>
internal sealed record MultiplexGoal(Conditions Conditions, int Largest, int Rounds)
{
    /// <summary>The work grows with the cube of the largest pool.</summary>
    public const int MostItems = 1024;

    /// <summary>The assay on which tests and false alarms are counted.</summary>
    public Assay Charged { get; init; } = Conditions.Assay;

    /// <summary>By disease, the sensitivity that every item must keep.</summary>
    public Func<int, double> Floor { get; init; } = _ => 0;

    /// <summary>Whether the sub-pools of a pool may differ by one item at most.</summary>
    public bool SplitsEvenly { get; init; }
}
