using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using PoolCut.Numerics;

namespace PoolCut.Tests.Numerics;

/// <summary>The ITF1788 vectors of Marco Nehmeier and Oliver Heimlich, for every operation that a formula can reach.</summary>
public partial class Ieee1788Tests
{
    [SharedFact]
    public void Every_applicable_vector_is_enclosed()
    {
        var count = 0;
        foreach (Match vector in Vector().Matches(File.ReadAllText(Repository.Shared("reference/libieeep1788_elem.itl"))))
        {
            var x = vector.Groups["operand"].Captures.Select(operand => Read(operand.Value)).ToArray();
            if (vector.Value.Contains("nai", StringComparison.Ordinal) || Apply(vector.Groups["name"].Value, x) is not { } result)
                continue;
            var expected = Read(vector.Groups["result"].Value);
            Assert.True(expected.IsEmpty || (result.Lo <= expected.Lo && expected.Hi <= result.Hi), $"{vector.Value} gave {result.Lo:R}, {result.Hi:R}");
            Assert.False(expected.IsEmpty && result.Defined && vector.Groups["name"].Value != "pow", $"{vector.Value} is not flagged");
            if (vector.Groups["name"].Value is "add" or "sub" or "mul" or "sqrt" && !expected.IsEmpty)
                Assert.Equal((expected.Lo, expected.Hi), (result.Lo + 0.0, result.Hi + 0.0));
            count++;
        }

        Assert.InRange(count, 2800, 4000);
    }

    private static Interval? Apply(string name, Interval[] x) => name switch
    {
        "pos" => x[0],
        "neg" => -x[0],
        "add" => x[0] + x[1],
        "sub" => x[0] - x[1],
        "mul" => x[0] * x[1],
        "div" => x[0] / x[1],
        "recip" => Interval.One / x[0],
        "sqr" => x[0].Pow(2),
        "sqrt" => x[0].Sqrt(),
        "fma" => x[0] * x[1] + x[2],
        "pown" => x[0].Pow((long)x[1].Lo),
        "pow" => Elementary.Pow(x[0], x[1]),
        "exp" => Elementary.Exp(x[0]),
        "exp2" => Elementary.Pow(Interval.Point(2), x[0]),
        "exp10" => Elementary.Pow(Interval.Point(10), x[0]),
        "log" => Elementary.Log(x[0]),
        "log2" => Elementary.Log(x[0]) / Elementary.Log(Interval.Point(2)),
        "log10" => Elementary.Log(x[0]) / Elementary.Log(Interval.Point(10)),
        "floor" => x[0].Floor(),
        "ceil" => -(-x[0]).Floor(),
        "abs" => x[0].Abs(),
        "max" => Interval.Max(x[0], x[1]),
        "min" => -Interval.Max(-x[0], -x[1]),
        _ => null,
    };

    private static Interval Read(string text) => text.Trim('[', ']', ' ').Split(',', StringSplitOptions.TrimEntries) switch
    {
        ["empty" or "nai"] => Interval.Empty,
        ["entire"] => new(double.NegativeInfinity, double.PositiveInfinity),
        var ends => new(Number(ends[0]), Number(ends[^1])),
    };

    /// <summary>As in the C++ tests that the vectors come from, a decimal is the nearest double.</summary>
    private static double Number(string text)
    {
        if (Hexadecimal().Match(text) is not { Success: true } hex)
            return double.Parse(text, CultureInfo.InvariantCulture);
        var digits = BigInteger.Parse("0" + hex.Groups[2].Value + hex.Groups[3].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        var exponent = int.Parse(hex.Groups[4].Value, CultureInfo.InvariantCulture) - 4 * hex.Groups[3].Length;
        return Math.ScaleB((double)digits, exponent) * (hex.Groups[1].Value == "-" ? -1 : 1);
    }

    [GeneratedRegex(@"^\s*(?<name>\w+)(?:\s+(?<operand>\[[^\]]*\]|-?\d+)(?:_\w+)?)+\s*=\s*(?<result>\[[^\]]*\])", RegexOptions.Multiline)]
    private static partial Regex Vector();

    [GeneratedRegex(@"^([-+]?)0x([0-9a-f]+)\.?([0-9a-f]*)p([-+]?\d+)$", RegexOptions.IgnoreCase)]
    private static partial Regex Hexadecimal();
}
