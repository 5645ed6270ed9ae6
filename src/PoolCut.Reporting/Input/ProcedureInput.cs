using PoolCut.Procedures;

namespace PoolCut.Reporting.Input;

/// <summary>Reads a procedure, or a design, from a request.</summary>
internal static class ProcedureInput
{
    public static string[] Names { get; } = Procedures.Procedure.Names;

    /// <summary>The procedure named or written out; null if there is none. <c>--min-n</c> is left to the caller.</summary>
    public static Procedure? Procedure(Request request) => Read(request, minN: 2);

    public static Procedure RequiredProcedure(Request request) =>
        Procedure(request) ?? throw new PoolCutException("A procedure is needed: a name such as dorfman, or --formula \"1 + 1/n - q^n\".");

    /// <summary>The procedure with its <c>--n</c>; null if neither is given.</summary>
    public static Design? Design(Request request)
    {
        var n = (int?)request.Whole("n", 1, 1_000_000_000);
        if (Read(request, minN: 1) is not { } procedure)
            return n is null ? null : throw new PoolCutException($"--n needs a procedure, for example: dorfman --n {n}.");
        return new(procedure, n ?? procedure.Pools?.Size ?? throw Request.Missing("n", "5"));
    }

    public static Design RequiredDesign(Request request) =>
        Design(request) ?? throw new PoolCutException("A design is needed, for example: dorfman --n 10, or hierarchical --pools 4,4,3.");

    private static Procedure? Read(Request request, double minN)
    {
        var (name, pools, formula, mean) = (request.Text("procedure"), request.Text("pools"), request.Text("formula"), request.Text("mean"));
        if (new[] { name ?? pools, formula, mean }.Count(given => given is not null) > 1)
            throw new PoolCutException("Give one procedure only: a name, or --formula, or --mean.");
        if (request.Has("cohort") && mean is null)
            throw new PoolCutException("--cohort is the cohort size that goes with --mean. Give --mean, or leave it out.");
        if (pools is not null)
        {
            return name is null || name.Trim().Equals(HierarchyProcedure.Word, StringComparison.OrdinalIgnoreCase)
                ? Procedures.Procedure.Hierarchical(PoolTree.Parse(pools))
                : throw new PoolCutException($"--pools goes with hierarchical, not with {Procedures.Procedure.Named(name).Name}. Use --n instead.");
        }

        if (formula is not null)
            return Procedures.Procedure.FromFormula(formula, minN);
        if (mean is not null)
            return Procedures.Procedure.FromMean(mean, request.Text("cohort"), minN);
        return name is null ? null : Procedures.Procedure.Named(name);
    }
}
