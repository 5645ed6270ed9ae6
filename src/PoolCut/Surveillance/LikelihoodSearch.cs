using MathNet.Numerics.Distributions;
using PoolCut.Numerics;

namespace PoolCut.Surveillance;

/// <summary>
/// Estimates and limits, as rates; infinity is a prevalence of 1. With an imperfect test the likelihood can have several peaks,
/// so every search scans the whole range. However many pools there are, each size's term bends only over a factor of about e
/// in the rate, and the scan takes some twenty steps for each such factor.
/// </summary>
internal sealed class LikelihoodSearch
{
    private const double Step = 0.05;
    private const double Infinity = double.PositiveInfinity;

    private readonly PoolLikelihood model;
    private readonly double z;
    private readonly double[] grid;
    private readonly List<double> peaks;
    private readonly double floor;

    public LikelihoodSearch(PoolLikelihood model, double confidence)
    {
        this.model = model;
        z = -Normal.InvCDF(0, 1, (1 - confidence) / 2);
        double least = model.LeastRate, span = Math.Log(model.GreatestRate / least);
        var steps = (int)Math.Ceiling(span / Step);
        grid = [.. Enumerable.Range(0, steps + 1).Select(i => least * Math.Exp(span * i / steps))];
        peaks = Peaks(rate => model.Slope(rate).Score);
        Best = peaks.MaxBy(model.LogLikelihood);
        floor = model.LogLikelihood(Best) - z * z / 2;
    }

    /// <summary>The maximum likelihood estimate.</summary>
    public double Best { get; }

    /// <summary>Whether a second peak is high enough to be inside the likelihood interval.</summary>
    public bool HasRivalMaximum => peaks.Count(peak => model.LogLikelihood(peak) >= floor) > 1;

    /// <summary>The root of Firth's equation; of several, the one at which the likelihood that it penalises is highest.</summary>
    public double Firth()
    {
        var roots = Peaks(rate => model.Slope(rate) is var slope ? slope.Score - slope.Firth : 0);
        return roots is [var only] ? only : roots.MaxBy(root => model.LogLikelihood(root) - Penalty(Math.Min(root, grid[^1])));

        double Penalty(double rate) =>
            grid.Zip(grid.Skip(1)).TakeWhile(cell => cell.First < rate).Select(cell => (From: cell.First, To: Math.Min(cell.Second, rate)))
                .Sum(cell => (cell.To - cell.From) * model.Slope((cell.From + cell.To) / 2).Firth);
    }

    /// <summary>From the least to the greatest rate that the likelihood-ratio test accepts.</summary>
    public (double Lower, double Upper) RatioInterval()
    {
        // Outside the outermost accepted peaks the likelihood crosses the floor once: to cross back it would need another such peak.
        var accepted = peaks.FindAll(peak => Height(peak) >= 0);
        return (
            Height(grid[0]) >= 0 || accepted[0] == 0 ? 0 : Floating.Root(Height, grid[0], Inside(accepted[0])),
            Height(grid[^1]) >= 0 || accepted[^1] == Infinity ? Infinity : Floating.Root(Height, Inside(accepted[^1]), grid[^1]));

        double Height(double rate) => model.LogLikelihood(rate) - floor;
    }

    /// <summary>
    /// The stretch around the estimate that the score test accepts, with Gart's correction for skewness if asked
    /// (Hepworth, JABES 10, 2005). Null if it accepts nothing there.
    /// </summary>
    public (double Lower, double Upper)? ScoreInterval(bool correctSkew)
    {
        var start = Inside(Best);
        var lower = Statistic(start) < z ? Crossing(z, start, -1) ?? 0 : Crossing(z, start, 1);
        var upper = Statistic(start) > -z ? Crossing(-z, start, 1) ?? Infinity : Crossing(-z, start, -1);
        return lower < upper && (Best is not (0 or Infinity) || Math.Abs(Statistic(start)) < z) ? (lower.Value, upper.Value) : null;

        double Statistic(double rate)
        {
            var (score, information, skewness, _) = model.Slope(rate);
            return score / Math.Sqrt(information) - (correctSkew ? skewness * (z * z - 1) / 6 : 0);
        }

        double? Crossing(double level, double from, int direction)
        {
            var isBelow = Statistic(from) < level;
            foreach (var rate in direction > 0 ? grid.Where(rate => rate > start) : grid.Where(rate => rate < start).Reverse())
            {
                if (Statistic(rate) < level != isBelow)
                    return Floating.Root(x => Statistic(x) - level, from, rate);
                from = rate;
            }

            return null;
        }
    }

    private double Inside(double rate) => Math.Clamp(rate, grid[0], grid[^1]);

    /// <summary>Where a slope turns from rising to falling, ascending, with either end of the range that it slopes towards.</summary>
    private List<double> Peaks(Func<double, double> slope)
    {
        var found = new List<double>();
        var wasRising = true;
        for (var i = 0; i < grid.Length; i++)
        {
            var isRising = slope(grid[i]) > 0;
            if (wasRising && !isRising)
                found.Add(i == 0 ? 0 : Floating.Root(slope, grid[i - 1], grid[i]));
            wasRising = isRising;
        }

        if (wasRising)
            found.Add(Infinity);
        return found;
    }
}
