using System.Numerics;

namespace PoolCut.Risks.Searching;

/// <summary>
/// The cheapest of all groupings of a few samples, by dynamic programming over sets, which are bit masks. It assumes
/// nothing of their order.
/// </summary>
internal sealed class AllGroupings
{
    /// <summary>The steps grow as 4^n: 12 samples take about five million.</summary>
    public const int MostSamples = 12;

    private readonly Tariff tariff;
    private readonly double[] risk;
    private readonly double[] clean;

    /// <summary>For the division in hand: each set's cost as one piece, its least cost, and its first piece.</summary>
    private readonly double[] whole;
    private readonly double[] least;
    private readonly int[] firstPiece;

    private AllGroupings(SortedRisks samples, Tariff tariff)
    {
        this.tariff = tariff;
        var sets = 1 << samples.Count;
        (risk, clean, whole, least) = (new double[sets], new double[sets], new double[sets], new double[sets]);
        firstPiece = new int[sets];
        clean[0] = 1;
        for (var set = 1; set < sets; set++)
        {
            var own = samples.Risks[BitOperations.TrailingZeroCount(set)];
            risk[set] = risk[set & (set - 1)] + own;
            clean[set] = clean[set & (set - 1)] * (1 - own);
        }
    }

    public static List<RiskPool> Find(SortedRisks samples, Tariff tariff) => new AllGroupings(samples, tariff).Find();

    private static int Size(int set) => BitOperations.PopCount((uint)set);

    private static int[] Members(int set) =>
        [.. Enumerable.Range(0, MostSamples).Where(rank => (set >> rank & 1) == 1)];

    private List<RiskPool> Find()
    {
        var all = risk.Length - 1;
        var asPool = new double[risk.Length];
        for (var set = 1; set <= all; set++)
            asPool[set] = Size(set) == 1 ? tariff.Alone.At(risk[set], clean[set]) : SplitPool(set);
        asPool.CopyTo(whole, 0);
        Divide(all);
        return Pieces(all).ConvertAll(set =>
        {
            if (Size(set) == 1)
                return new RiskPool(Members(set));
            SplitPool(set);
            return RiskPool.Of(Pieces(set).ConvertAll(Members));
        });
    }

    /// <summary>The least cost of a set as one first pool.</summary>
    private double SplitPool(int pool)
    {
        var size = Size(pool);
        if (size > tariff.Cap)
            return double.PositiveInfinity;
        for (var part = (pool - 1) & pool; part > 0; part = (part - 1) & pool)
            whole[part] = tariff.Part(size, Size(part)).At(risk[part], clean[part], clean[pool]);
        whole[pool] = double.PositiveInfinity;
        return tariff.FirstRound(size) + Divide(pool);
    }

    /// <summary>The cheapest division of a set into pieces. Of equals, the smaller first piece wins.</summary>
    private double Divide(int all)
    {
        for (var set = all & -all; set != 0; set = (set - all) & all)
        {
            var lowest = set & -set;
            var others = set ^ lowest;
            least[set] = double.PositiveInfinity;
            var with = 0;
            do
            {
                var cost = whole[lowest | with] + least[others ^ with];
                if (Tariff.IsCheaper(cost, least[set]))
                    (least[set], firstPiece[set]) = (cost, lowest | with);
                with = (with - others) & others;
            }
            while (with != 0);
        }

        return least[all];
    }

    private List<int> Pieces(int set)
    {
        var pieces = new List<int>();
        for (; set != 0; set ^= firstPiece[set])
            pieces.Add(firstPiece[set]);
        return pieces;
    }
}
