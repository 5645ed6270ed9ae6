using PoolCut.Laboratory;
using PoolCut.Procedures;

namespace PoolCut.Planning;

/// <summary>
/// Tries rectangular arrays of every shape. An array and its transpose fare alike, so rows never outnumber columns.
/// </summary>
internal sealed class RectangleSearch : SizeSearch
{
    /// <summary>The shapes grow with the square of the side, and a map tries each at every prevalence.</summary>
    public const int LongestSide = 128;

    private readonly int cap;

    /// <exception cref="PoolCutException">No array can run under the conditions.</exception>
    public RectangleSearch(Conditions conditions, int cap, CancellationToken cancellation)
        : base(Procedure.RectangularArray(ArrayProcedure.ShortestSide), conditions, Longest(cap), cancellation)
    {
        this.cap = cap;
        if (cap > LongestSide)
            Raise(new SizesCutShort(Name, LongestSide));
        for (var rows = ArrayProcedure.ShortestSide + 1; rows <= Longest(cap); rows++)
        {
            var procedure = Procedure.RectangularArray(rows);
            for (var columns = rows; columns <= Longest(cap); columns++)
                Add(new Design(procedure, columns));
        }
    }

    public override bool IsOnCap(Design best, double p) => best.N == cap;

    public override SizeSearch Under(int otherCap, CancellationToken cancellation) =>
        new RectangleSearch(Conditions, otherCap, cancellation);

    private static int Longest(int cap) => Math.Min(cap, LongestSide);
}
