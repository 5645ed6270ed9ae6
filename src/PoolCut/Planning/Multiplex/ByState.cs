using System.Runtime.CompilerServices;
using PoolCut.Laboratory;

namespace PoolCut.Planning.Multiplex;

/// <summary>A number for each state of a pool, which is the set of diseases that it holds.</summary>
[InlineArray(1 << Diseases.Most)]
internal struct ByState
{
    private double first;

    public static ByState Of(int states, Func<int, double> value)
    {
        var result = default(ByState);
        for (var state = 0; state < states; state++)
            result[state] = value(state);
        return result;
    }

    public static ByState Of(double[] values) => Of(values.Length, state => values[state]);

    /// <summary>The mean of these values over a pool's chances.</summary>
    public readonly double Mean(in ByState chances)
    {
        var sum = 0.0;
        for (var state = 0; state < 1 << Diseases.Most; state++)
            sum += this[state] * chances[state];
        return sum;
    }

    public readonly ByState Times(in ByState other)
    {
        var product = default(ByState);
        for (var state = 0; state < 1 << Diseases.Most; state++)
            product[state] = this[state] * other[state];
        return product;
    }

    /// <summary>The mixture that has this share of another.</summary>
    public readonly ByState Toward(in ByState other, double share)
    {
        var mixture = default(ByState);
        for (var state = 0; state < 1 << Diseases.Most; state++)
            mixture[state] = this[state] + share * (other[state] - this[state]);
        return mixture;
    }

    /// <summary>From the chances of two groups of items, those of both together.</summary>
    public readonly ByState Joined(in ByState other, int states)
    {
        var joined = default(ByState);
        for (var state = 0; state < states; state++)
        {
            for (var rest = 0; rest < states; rest++)
                joined[state | rest] += this[state] * other[rest];
        }

        return joined;
    }

    /// <summary>From values for a pool, their means for a sub-pool, given the chances of the other items.</summary>
    public readonly ByState OfPart(in ByState others, int states)
    {
        var means = default(ByState);
        for (var state = 0; state < states; state++)
        {
            var mean = 0.0;
            for (var rest = 0; rest < states; rest++)
                mean += this[state | rest] * others[rest];
            means[state] = mean;
        }

        return means;
    }

    /// <summary>The largest factor, up to 1, by which another may be multiplied and stay below this.</summary>
    public readonly double ShareOf(in ByState other)
    {
        var share = 1.0;
        for (var state = 0; state < 1 << Diseases.Most; state++)
        {
            if (this[state] < share * other[state])
                share = this[state] / other[state];
        }

        return share;
    }
}

/// <summary>By a pool's state, the chance that testing gets to some point.</summary>
/// <param name="Charged">With the assay on which tests are counted, which under the rules never misses.</param>
/// <param name="Real">With the true assay, which decides what is found.</param>
internal readonly record struct Passage(ByState Charged, ByState Real)
{
    /// <summary>The chance that is charged for a pool with no disease.</summary>
    public double IfClean => Charged[0];

    public Passage Toward(in Passage other, double share) =>
        new(Charged.Toward(other.Charged, share), Real.Toward(other.Real, share));
}
