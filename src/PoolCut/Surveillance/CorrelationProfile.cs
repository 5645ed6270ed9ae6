using MathNet.Numerics;
using PoolCut.Numerics;

namespace PoolCut.Surveillance;

/// <summary>
/// The likelihood of each correlation at its own best prevalence. Nothing shows that it has just one peak, so the whole
/// range is scanned before the highest is refined.
/// </summary>
internal sealed class CorrelationProfile
{
    /// <summary>Prevalences are sought within these log-odds of one half, which is down to 1e-13.</summary>
    private const double WidestLogOdds = 30;

    /// <summary>The scan takes this many steps to each side of one half, in log-odds, and both ends.</summary>
    private const int ScanSteps = 16;

    private const double ScanStep = 0.75;

    /// <summary>They narrow a bracket to 1e-10 of its width, which is finer than rounding lets a peak show.</summary>
    private const int GoldenSteps = 48;

    /// <summary>Log-likelihoods that differ by less than this share differ only by rounding.</summary>
    private const double Rounding = 1e-12;

    private readonly Func<double, double, double> logLikelihood;
    private readonly CancellationToken cancellation;
    private readonly List<Point> points = [];
    private readonly Point peak;

    /// <param name="logLikelihood">Of a prevalence and a correlation.</param>
    /// <param name="cancellation">Stops the search.</param>
    public CorrelationProfile(Func<double, double, double> logLikelihood, CancellationToken cancellation)
    {
        this.logLikelihood = logLikelihood;
        this.cancellation = cancellation;
        points.Add(At(0));
        for (var step = -ScanSteps; step <= ScanSteps; step++)
            points.Add(At(SpecialFunctions.Logistic(step * ScanStep)));
        points.Add(At(1));

        var top = points.IndexOf(points.MaxBy(point => point.Height)!);
        var (left, right) = (points[Math.Max(top - 1, 0)], points[Math.Min(top + 1, points.Count - 1)]);
        peak = At(Floating.Minimum(rho => -At(rho).Height, left.Rho, right.Rho, GoldenSteps));
        if (IsAsHigh(points[0].Height))
            peak = points[0];
        else if (IsAsHigh(points[^1].Height))
            peak = points[^1];
        else
            points.Insert(points.FindIndex(point => point.Rho >= peak.Rho), peak);
    }

    /// <summary>The likeliest correlation.</summary>
    public double Best => peak.Rho;

    /// <summary>A prevalence of 0 or 1, if that is as likely as any, so that no correlation shows; else null.</summary>
    public double? BoundaryPrevalence =>
        IsAsHigh(logLikelihood(0, 0)) ? 0 : IsAsHigh(logLikelihood(1, 0)) ? 1 : null;

    public double PrevalenceAt(double rho)
    {
        cancellation.ThrowIfCancellationRequested();
        double Depth(double logOdds) => -logLikelihood(SpecialFunctions.Logistic(logOdds), rho);
        return SpecialFunctions.Logistic(Floating.Minimum(Depth, -WidestLogOdds, WidestLogOdds, GoldenSteps));
    }

    /// <summary>From the least to the greatest correlation that the likelihood-ratio test accepts.</summary>
    public (double Lower, double Upper) Interval(double confidence)
    {
        // Half the quantile of chi-squared with one degree of freedom.
        var floor = peak.Height - Math.Pow(SpecialFunctions.ErfInv(confidence), 2);
        double Limit(int inside, int outside) => outside < 0 || outside == points.Count
            ? points[inside].Rho
            : Floating.Root(rho => At(rho).Height - floor, points[inside].Rho, points[outside].Rho);

        var first = points.FindIndex(point => point.Height >= floor);
        var last = points.FindLastIndex(point => point.Height >= floor);
        return (Limit(first, first - 1), Limit(last, last + 1));
    }

    private bool IsAsHigh(double height) => height >= peak.Height - Rounding * (1 + Math.Abs(peak.Height));

    private Point At(double rho) => new(rho, logLikelihood(PrevalenceAt(rho), rho));

    private sealed record Point(double Rho, double Height);
}
