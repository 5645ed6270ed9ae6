using System.Runtime.CompilerServices;

namespace PoolCut.Risks.Searching;

/// <summary>
/// The cheapest division of a heap into pieces: an unbounded knapsack with a dimension for each kind of item. A piece
/// says how many of each kind it holds, and is numbered in mixed radix.
/// </summary>
internal sealed class Division
{
    private int[] heap = [];
    private int[] strides = [];
    private int[] piece = [];
    private double[] least = [];
    private int[] lastPiece = [];
    private int whole;

    /// <summary>The cost of a piece of some size. It must not keep the array.</summary>
    public delegate double Pricing(int[] piece, int size);

    /// <summary>The pieces of the latest division.</summary>
    public List<int[]> Pieces
    {
        get
        {
            var pieces = new List<int[]>();
            for (var left = whole; left > 0; left -= lastPiece[left])
                pieces.Add([.. heap.Select((count, kind) => lastPiece[left] / strides[kind] % (count + 1))]);
            return pieces;
        }
    }

    /// <summary>The least cost; infinite if every division is barred. Of equals, smaller pieces win.</summary>
    /// <param name="counts">How many items there are of each kind.</param>
    /// <param name="largest">The most items in a piece.</param>
    /// <param name="price">Of a piece.</param>
    public double Divide(int[] counts, int largest, Pricing price)
    {
        Prepare(counts);
        var (number, size) = (0, 0);
        while (true)
        {
            // The next piece in counting order, so that all its own parts have been tried before it.
            var kind = 0;
            for (; kind < heap.Length && (piece[kind] == heap[kind] || size == largest); kind++)
                (number, size, piece[kind]) = (number - piece[kind] * strides[kind], size - piece[kind], 0);
            if (kind == heap.Length)
                return least[whole];
            (number, size, piece[kind]) = (number + strides[kind], size + 1, piece[kind] + 1);

            var cost = price(piece, size);
            if (Tariff.IsCheaper(cost, least[number]))
                AddToAll(heap.Length - 1, from: 0, number, cost);
        }
    }

    private void Prepare(int[] counts)
    {
        (heap, strides, piece) = ([.. counts], new int[counts.Length], new int[counts.Length]);
        var states = 1;
        for (var kind = 0; kind < heap.Length; kind++)
            (strides[kind], states) = (states, states * (heap[kind] + 1));
        if (least.Length < states)
            (least, lastPiece) = (new double[states], new int[states]);
        whole = states - 1;
        Array.Fill(least, double.PositiveInfinity, 1, whole);
    }

    /// <summary>Adds the piece in hand to every part of the heap that leaves room for it, in ascending order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddToAll(int kind, int from, int number, double cost)
    {
        while (kind > 0 && piece[kind] == heap[kind])
            kind--;
        var room = heap[kind] - piece[kind];
        if (kind > 0)
        {
            for (var count = 0; count <= room; count++)
                AddToAll(kind - 1, from + count * strides[kind], number, cost);
            return;
        }

        var costs = least;
        for (var before = from; before <= from + room; before++)
        {
            var total = costs[before] + cost;
            if (total < costs[before + number])
                (costs[before + number], lastPiece[before + number]) = (total, number);
        }
    }
}
