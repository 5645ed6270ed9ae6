namespace PoolCut.CutPoints;

/// <summary>The verdict on one of the paper's assumptions (M0) to (M4).</summary>
public sealed class Assumption
{
    internal Assumption(string name, AssumptionStatus status, ProofRange? range = null, Witness? witness = null) =>
        (Name, Status, Range, Witness) = (name, status, range, witness);

    /// <summary>"M0" to "M4".</summary>
    public string Name { get; }

    /// <summary>What it asserts.</summary>
    public string Statement => Name switch
    {
        "M0" => "sizes below c are of no use",
        "M1" => "t is smooth in real n and p",
        "M2" => "t rises with p",
        "M3" => "t > 1 at UCP for all n > c",
        _ => "each n > c saves at some p",
    };

    /// <summary>The verdict.</summary>
    public AssumptionStatus Status { get; }

    /// <summary>Where it is given or proved; otherwise null.</summary>
    public ProofRange? Range { get; }

    /// <summary>Where it fails, if it is refuted.</summary>
    public Witness? Witness { get; }
}

/// <summary>What is known of an assumption.</summary>
public enum AssumptionStatus
{
    /// <summary>It is the user's choice, not something to prove.</summary>
    Given,

    /// <summary>On its whole domain.</summary>
    Proved,

    /// <summary>On the stated part of its domain.</summary>
    ProvedOnRange,

    /// <summary>It fails at the witness.</summary>
    Refuted,

    /// <summary>Neither proved nor refuted within the work budget.</summary>
    Undecided,
}

/// <summary>A point at which an assumption fails, in numbers as short as could be found.</summary>
public sealed class Witness
{
    internal Witness(double n, double p, string explanation) => (N, P, Explanation) = (n, p, explanation);

    /// <summary>The size.</summary>
    public double N { get; }

    /// <summary>The prevalence.</summary>
    public double P { get; }

    /// <summary>What to compute there to see the failure, as a sentence.</summary>
    public string Explanation { get; }
}
