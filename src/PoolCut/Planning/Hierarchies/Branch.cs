namespace PoolCut.Planning.Hierarchies;

/// <summary>
/// Part of a hierarchy (one item, one pool with all below it, or several of these side by side) with its cost as a line.
/// </summary>
/// <remarks>
/// With imperfect tests a branch's cost depends on its ancestors, but only through two numbers: the chance W that they all
/// read positive, and the same chance A given that the branch holds a positive. The cost is Slope·W + Offset·A, so which
/// branch is cheapest depends on the <i>reach</i> W/A alone.
/// </remarks>
/// <param name="size">The number of items.</param>
/// <param name="slope">The cost for each unit of W.</param>
/// <param name="offset">The cost for each unit of A.</param>
/// <param name="found">The sum of the items' sensitivities, for each unit of A.</param>
/// <param name="first">What a pool is split into, or the first of several branches.</param>
/// <param name="rest">The others of several branches.</param>
internal sealed class Branch(int size, double slope, double offset, double found, Branch? first = null, Branch? rest = null)
{
    public int Size => size;

    public double Slope => slope;

    public double Offset => offset;

    public double Found => found;

    /// <summary>The sub-pools of a pool, largest first; none for a single item.</summary>
    public List<Branch> Parts()
    {
        var parts = new List<Branch>();
        var pending = new Stack<Branch>(first is null ? [] : [first]);
        while (pending.TryPop(out var next))
            next.Unfold(parts, pending);
        return [.. parts.OrderByDescending(part => part.Size).ThenBy(part => part.Slope)];
    }

    public double At(double reach) => slope * reach + offset;

    public Branch Beside(Branch other) =>
        new(size + other.Size, slope + other.Slope, offset + other.Offset, found + other.Found, this, other);

    private void Unfold(List<Branch> parts, Stack<Branch> pending)
    {
        if (rest is null)
        {
            parts.Add(this);
            return;
        }

        pending.Push(rest);
        pending.Push(first!);
    }
}
