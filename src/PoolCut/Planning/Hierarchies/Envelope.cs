namespace PoolCut.Planning.Hierarchies;

/// <summary>The cheapest branch at each reach in a range: the lower envelope of their lines, so a concave function.</summary>
internal sealed class Envelope
{
    private readonly double[] ends;

    private Envelope(Branch[] branches, double[] ends) => (Branches, this.ends) = (branches, ends);

    /// <summary>By ascending reach.</summary>
    public Branch[] Branches { get; }

    /// <summary>Keeps the branches that are cheapest somewhere in the range. Of equal ones, the earliest.</summary>
    public static Envelope Of(List<Branch> branches, double low, double high)
    {
        var current = branches[0];
        if (branches.Count == 1)
            return new([current], []);
        foreach (var branch in branches)
        {
            if (branch.At(low) < current.At(low))
                current = branch;
        }

        List<Branch> kept = [current];
        List<double> ends = [];
        while (true)
        {
            var (next, end) = (current, high);
            foreach (var branch in branches)
            {
                if (branch.Slope < current.Slope && Crossing(current, branch) is var crossing && crossing < end)
                    (next, end) = (branch, crossing);
            }

            if (next == current)
                return new([.. kept], [.. ends]);
            ends.Add(end);
            kept.Add(current = next);
        }
    }

    public static double Crossing(Branch a, Branch b) => (b.Offset - a.Offset) / (a.Slope - b.Slope);

    public Branch Cheapest(double reach)
    {
        var i = 0;
        while (i < ends.Length && reach > ends[i])
            i++;
        return Branches[i];
    }

    public double At(double reach) => Cheapest(reach).At(reach);
}
