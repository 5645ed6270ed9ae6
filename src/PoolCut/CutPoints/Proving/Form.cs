using PoolCut.Formulas;
using PoolCut.Numerics;

namespace PoolCut.CutPoints.Proving;

/// <summary>One way of writing a function of n and p, compiled with its derivatives as they are first needed.</summary>
internal sealed class Form
{
    private readonly Expr f;
    private readonly bool wholeN;
    private readonly Tape tape;
    private readonly int value;
    private int byP = -1;
    private int byN = -1;

    public Form(Expr f, bool wholeN, Work work)
    {
        (this.f, this.wholeN, tape) = (f, wholeN, new(wholeN, work));
        value = tape.Add(f);
    }

    private int ByP => byP < 0 ? byP = tape.Add(f.ByP()) : byP;

    private int ByN => byN < 0 ? byN = tape.Add(f.ByN()) : byN;

    public double Value(double n, double p) => tape.Value(value, n, p);

    /// <summary>∂f/∂n.</summary>
    public double Slope(double n, double p) => tape.Value(ByN, n, p);

    public Interval Enclose(Interval n, Interval p) => tape.Enclose(value, n, p);

    /// <summary>A derivative counts as defined only where the function is, and never across n that must be whole.</summary>
    public (Interval Value, Interval ByN, Interval ByP) EncloseWithSlopes(Interval n, Interval p)
    {
        tape.Enclose(Math.Max(value, wholeN ? ByP : Math.Max(ByP, ByN)), n, p);
        var range = tape.Enclosed(value);
        return range.Defined
            ? (range, wholeN ? Interval.Unknown : tape.Enclosed(ByN), tape.Enclosed(ByP))
            : (range, Interval.Unknown, Interval.Unknown);
    }
}
