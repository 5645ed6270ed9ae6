using System.Numerics;

namespace PoolCut.Simulation;

/// <summary>
/// xoshiro256++ (Blackman and Vigna, 2021), seeded by SplitMix64. A seeded <see cref="Random"/> is slower, takes 31 bits of
/// seed and has no independent streams.
/// </summary>
internal struct Xoshiro
{
    private ulong a, b, c, d;

    public Xoshiro(long seed, long stream)
    {
        var state = (ulong)seed;
        state = SplitMix(ref state) ^ (ulong)stream;
        state = SplitMix(ref state);
        (a, b, c, d) = (SplitMix(ref state), SplitMix(ref state), SplitMix(ref state), SplitMix(ref state));
    }

    /// <summary>Uniform on (0, 1]: its logarithm is finite, and it is at most x with chance x, for x = 0 and 1 too.</summary>
    public double Next()
    {
        var (result, shifted) = (BitOperations.RotateLeft(a + d, 23) + a, b << 17);
        c ^= a;
        d ^= b;
        b ^= c;
        a ^= d;
        c ^= shifted;
        d = BitOperations.RotateLeft(d, 45);
        return ((long)(result >> 11) + 1) * (1.0 / (1L << 53));
    }

    private static ulong SplitMix(ref ulong state)
    {
        var z = state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
