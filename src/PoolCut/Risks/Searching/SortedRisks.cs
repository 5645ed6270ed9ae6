using PoolCut.Numerics;

namespace PoolCut.Risks.Searching;

/// <summary>Risks in ascending order. The searches know a sample by its rank here.</summary>
internal sealed class SortedRisks
{
    /// <summary>The load of a sample that is certainly positive. A chance of e^−50 changes no cost.</summary>
    private const double GreatestLoad = 50;

    private readonly double[] risksBefore;
    private readonly double[] loadsBefore;

    public SortedRisks(double[] ascending)
    {
        Risks = ascending;
        Loads = new double[Count];
        risksBefore = new double[Count + 1];
        loadsBefore = new double[Count + 1];
        for (var rank = 0; rank < Count; rank++)
        {
            var risk = ascending[rank];
            Loads[rank] = rank > 0 && risk == ascending[rank - 1] ? Loads[rank - 1] : LoadOf(risk);
            risksBefore[rank + 1] = risksBefore[rank] + risk;
            loadsBefore[rank + 1] = loadsBefore[rank] + Loads[rank];
        }
    }

    /// <param name="risks">In any order.</param>
    /// <param name="byRank">The index of the sample at each rank. Equal risks keep their order.</param>
    public SortedRisks(double[] risks, out int[] byRank)
        : this(Sort(risks, out byRank))
    {
    }

    public double[] Risks { get; }

    /// <summary>−ln(1 − risk). A pool whose loads add up to L is clean with chance e^−L.</summary>
    public double[] Loads { get; }

    public int Count => Risks.Length;

    public bool AreEqual => Risks[0] == Risks[^1];

    /// <summary>The first rank of each different risk.</summary>
    public IEnumerable<int> Steps =>
        Enumerable.Range(0, Count).Where(rank => rank == 0 || Risks[rank] > Risks[rank - 1]);

    public double Mean => AreEqual ? Risks[0] : risksBefore[Count] / Count;

    /// <summary>The sum of the risks from one rank up to another, which is left out.</summary>
    public double Risk(int start, int end) => risksBefore[end] - risksBefore[start];

    /// <summary>The same sum of loads.</summary>
    public double Load(int start, int end) => loadsBefore[end] - loadsBefore[start];

    /// <summary>The chance that a run of samples is clean.</summary>
    public double Clean(int start, int end) => Math.Exp(-Load(start, end));

    private static double LoadOf(double risk) => risk == 1 ? GreatestLoad : -Floating.Log1P(-risk);

    private static double[] Sort(double[] risks, out int[] byRank)
    {
        double[] sorted = [.. risks];
        byRank = [.. Enumerable.Range(0, risks.Length)];
        Array.Sort(sorted, byRank);
        for (int start = 0, end = 1; start < sorted.Length; start = end++)
        {
            while (end < sorted.Length && sorted[end] == sorted[start])
                end++;
            Array.Sort(byRank, start, end - start);
        }

        return sorted;
    }
}
