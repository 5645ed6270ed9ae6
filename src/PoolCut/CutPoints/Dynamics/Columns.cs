using PoolCut.CutPoints.Proving;
using PoolCut.Numerics;

namespace PoolCut.CutPoints.Dynamics;

/// <summary>
/// Chooses the sizes at which a curve is sampled. An even grid would step over a narrow peak, so interval scans at a
/// ladder of prevalences add every size at which the curve crosses one of them.
/// </summary>
internal static class Columns
{
    private const int Even = 300;
    private const int Rungs = 40;
    private const int MostFromScans = 1500;

    public static (double[] Columns, double[] Poles) For(Problem problem, Sizes window, double? peak)
    {
        var columns = new SortedSet<double> { window.Min, window.Max, window.Clamp(peak ?? window.Min) };
        var width = window.Max - window.Min;
        var isWide = window.Min > 0 && window.Max > 100 * window.Min;
        for (var i = 1; i < Even; i++)
            columns.Add(isWide ? window.Min * Math.Pow(window.Max / window.Min, (double)i / Even) : window.Min + width * i / Even);

        var singular = new Dictionary<double, int>();
        var scanned = 0;
        for (var rung = 1; rung <= Rungs && columns.Count < Even + MostFromScans; rung++, scanned++)
        {
            // Squaring puts most rungs at the low prevalences, where curves lie.
            var p = Interval.Point(0.98 * Math.Pow((double)rung / Rungs, 2));
            var stretches = problem.Work.Within(300_000, () => new SignScan(problem.Excess, p, problem.Work).Over(window.Min, window.Max));
            for (var i = 0; i < stretches.Count; i++)
            {
                var middle = stretches[i].From + stretches[i].Width / 2;
                if (stretches[i].Sign == Sign.Singular && stretches[i].Width < 1e-6 * width)
                {
                    var place = Math.Abs(middle) < 1e-9 ? 0 : Words.Rounded(middle, 10);
                    singular[place] = singular.GetValueOrDefault(place) + 1;
                }
                else if (stretches[i].Sign == Sign.Open || (stretches[i].IsSigned && i > 0 && i < stretches.Count - 1))
                {
                    columns.Add(middle);
                }
            }
        }

        double[] poles = [.. singular.Where(pair => pair.Value > scanned / 2).Select(pair => pair.Key).Order()];
        foreach (var pole in poles)
        {
            columns.Remove(pole);
            for (var gap = width / Even; gap > 1e-7 * width; gap /= 3)
                columns.UnionWith([window.Clamp(pole - gap), window.Clamp(pole + gap)]);
        }

        return ([.. columns], poles);
    }
}
