namespace PoolCut.Laboratory;

/// <summary>What a laboratory wants to be small.</summary>
public enum Objective
{
    /// <summary>Cost per item; tests per item when no cost is given.</summary>
    Cost,

    /// <summary>Cost per true positive found.</summary>
    PerDetection,

    /// <summary>Cost per item classified correctly.</summary>
    PerCorrect,
}
