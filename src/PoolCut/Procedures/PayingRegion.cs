using PoolCut.Laboratory;

namespace PoolCut.Procedures;

/// <summary>
/// Where some size of a procedure pays, in the plane of two diseases' prevalences. It is found in floating point along
/// rays from the origin, and is not proved.
/// </summary>
internal static class PayingRegion
{
    /// <summary>An even number, so that one ray is the diagonal, where the edge may have a corner.</summary>
    private const int Sectors = 48;

    /// <summary>Every size up to 16 is tried, and beyond that they grow by this share.</summary>
    private const double SizeStep = 0.125;

    private const int LargestSize = 10_000;

    /// <summary>The share of the rarer disease's cases that have the other too; null if they are independent.</summary>
    public static double? Overlap(Diseases diseases)
    {
        if (diseases.AreIndependent)
            return null;
        var rarer = diseases.Prevalences.Min();
        return rarer > 0 ? Math.Clamp((diseases.Prevalences.Sum() - diseases.Prevalence) / rarer, 0, 1) : 0;
    }

    /// <summary>For each ray, the stretches that pay, from the origin out. The overlap stays as it is given.</summary>
    /// <param name="procedure">Dorfman's, or a hierarchy.</param>
    /// <param name="conditions">They hold two diseases.</param>
    /// <param name="minN">The least size; by default the procedure's own.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static List<Stretch>[] Rays(
        Procedure procedure, Conditions conditions, double? minN, CancellationToken cancellation)
    {
        var sizes = Sizes(procedure, conditions, minN);
        var overlap = Overlap(conditions.Diseases!);
        var rays = new List<Stretch>[Sectors + 1];
        Parallel.For(0, rays.Length, new() { CancellationToken = cancellation }, ray =>
        {
            var second = (double)ray / Sectors;
            var diseases = Pair(1 - second, second, overlap).ByLevel();
            var along = conditions with { Diseases = diseases };
            var paying = LimitSearch.Within((0, 1), level => Pays(procedure, sizes, level, along, cancellation));
            rays[ray] = paying.ConvertAll(
                range => new Stretch(diseases.PrevalencesAt(range.From), diseases.PrevalencesAt(range.To)));
        });
        return rays;
    }

    /// <summary>
    /// For any number of diseases: the least chance of having one, from that which is given up to a limit, at which
    /// some size is found to pay. It is the limit if none is.
    /// </summary>
    public static double FirstPaying(
        Procedure procedure, Conditions conditions, double? minN, double limit, CancellationToken cancellation)
    {
        var sizes = Sizes(procedure, conditions, minN);
        var given = conditions.Diseases!.Prevalence;
        return Fails(given) ? LimitSearch.FirstFailure(given, limit, Fails) : given;

        bool Fails(double p) => !Pays(procedure, sizes, p, conditions, cancellation);
    }

    private static bool Pays(
        Procedure procedure, List<int> sizes, double p, Conditions conditions, CancellationToken cancellation) =>
        sizes.Exists(n => PayingOutlook.Qualifies(procedure.Evaluate(n, p, conditions, cancellation)));

    private static Diseases Pair(double first, double second, double? overlap)
    {
        if (overlap is not { } share)
            return Diseases.Independent(first, second);
        var both = share * Math.Min(first, second);
        return Diseases.Joint(both, first - both, second - both, both);
    }

    private static List<int> Sizes(Procedure procedure, Conditions conditions, double? minN)
    {
        var model = procedure.Saving(conditions with { Diseases = conditions.Diseases!.ByLevel() });
        var first = Shape.WholeFrom(minN ?? model.MinN);
        var last = (int)Math.Min(model.MaxN, Math.Max(first, LargestSize));
        List<int> sizes = [];
        for (var n = first; n < last; n += Math.Max(1, (int)(SizeStep * n)))
            sizes.Add(n);
        return [.. sizes, last];
    }

    /// <summary>Two points of the plane, each a pair of prevalences.</summary>
    internal sealed record Stretch(IReadOnlyList<double> From, IReadOnlyList<double> To);
}
