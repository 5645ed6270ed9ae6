namespace PoolCut.Formulas;

/// <summary>Exact derivatives. Where none exists, as across the jump of a floor, the result is undefined everywhere.</summary>
internal static class Derivative
{
    public static Expr ByN(this Expr f) => Of(f, byN: true);

    public static Expr ByP(this Expr f) => Of(f, byN: false);

    private static Expr Of(Expr f, bool byN)
    {
        bool Varies(Expr e) => byN ? e.HasN : e.HasP;

        return f.Fold<Expr>((e, d) => !Varies(e) ? Expr.Zero : e.Op switch
        {
            Op.N or Op.P => Expr.One,
            Op.Add => d(e.A) + d(e.B),
            Op.Subtract => d(e.A) - d(e.B),
            Op.Negate => -d(e.A),
            Op.Multiply => Times(d(e.A), e.B) + Times(d(e.B), e.A),
            Op.Divide when !Varies(e.B) => d(e.A) / e.B,
            Op.Divide => (d(e.A) - Times(d(e.B), e)) / e.B,
            Op.Power => Times(d(e.A), e.B * Expr.Pow(e.A, e.B - Expr.One)) + Times(d(e.B), e * Expr.Log(e.A)),
            Op.Exp => Times(d(e.A), e),
            Op.Log => d(e.A) / e.A,
            Op.Sum when !Varies(e.A) && !Varies(e.B) => Expr.Sum(e.Level, e.A, e.B, d(e.C)),
            Op.Max => Expr.Select(e.A - e.B, d(e.A), d(e.B)),
            _ => Expr.Undefined,
        });
    }

    /// <summary>A zero slope removes its factor even if that is undefined: the function itself is checked for its domain.</summary>
    private static Expr Times(Expr slope, Expr factor) => slope.IsZero ? slope : slope * factor;
}
