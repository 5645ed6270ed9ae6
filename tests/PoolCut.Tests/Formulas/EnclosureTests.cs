using PeterO.Numbers;
using PoolCut.Formulas;
using PoolCut.Formulas.Tails;
using PoolCut.Numerics;
using static PoolCut.Tests.Numerics.Oracle;

namespace PoolCut.Tests.Formulas;

/// <summary>Whole formulas, their derivatives, expansions and tails, against the 200-bit oracle.</summary>
public class EnclosureTests
{
    [Fact]
    public void Formulas_their_expansions_and_their_derivatives_are_enclosed()
    {
        var (random, compared) = (new Random(1), 0);
        for (var i = 0; i < 500; i++)
        {
            var formula = RandomFormula.Next(random, 1 + i % 4);
            double n = 1 + 30 * random.NextDouble(), p = 0.001 + 0.5 * random.NextDouble(), spread = i % 2 * 0.1 * random.NextDouble();
            Interval sizes = new(n * (1 - spread), n * (1 + spread)), prevalences = new(p * (1 - spread), p * (1 + spread));
            var (f, truth, h) = (Parser.Parse(formula.Text), formula.Value(Of(n), Of(p)), Of(1e-25));
            if (!truth.IsFinite || !Enclose(f, sizes, prevalences).Defined)
                continue;

            EFloat Quotient(EFloat moved) => moved.Subtract(truth, Bits200).Divide(h, Bits200);
            foreach (var (expression, value, slack) in new[]
            {
                (f, truth, 1e-40),
                (Expansion.Of(f, new()).ToExpr(), truth, 1e-40),
                (f.ByN(), Quotient(formula.Value(Of(n).Add(h, Bits200), Of(p))), 1e-18),
                (f.ByP(), Quotient(formula.Value(Of(n), Of(p).Add(h, Bits200))), 1e-18),
            })
            {
                var range = Enclose(expression, sizes, prevalences);
                Assert.True(!range.Defined || RandomFormula.Holds(range.Lo, range.Hi, value, slack), $"{formula.Text} at {n:R}, {p:R}");
                compared += range.Defined ? 1 : 0;
            }
        }

        Assert.InRange(compared, 1400, 2000);
    }

    [Fact]
    public void A_sign_claimed_for_the_tail_holds_along_it()
    {
        var (random, claims) = (new Random(2), 0);
        for (var i = 0; i < 500; i++)
        {
            RandomFormula a = RandomFormula.Next(random, 1 + i % 3), b = RandomFormula.Next(random, 1 + i % 2);
            double start = 3 + random.Next(3) * random.Next(40), p = 0.01 + 0.4 * random.NextDouble();
            var sign = Tail.Sign(Parser.Parse($"{a.Text} - {b.Text}"), start, new(p, p * (1 + i % 2 * 0.2)), wholeN: false, new());
            if (!sign.IsPositive && !sign.IsNegative)
                continue;
            claims++;
            foreach (var n in new[] { start, 1.7 * start, 20 * start, 1e9 * start })
            {
                var truth = a.Value(Of(n), Of(p)).Subtract(b.Value(Of(n), Of(p)), Bits200);
                Assert.True(
                    !truth.IsFinite || (sign.IsPositive ? RandomFormula.Holds(0, double.PositiveInfinity, truth)
                        : RandomFormula.Holds(double.NegativeInfinity, 0, truth)),
                    $"{a.Text} - {b.Text} from {start} at {n}, {p:R}");
            }
        }

        Assert.InRange(claims, 250, 500);
    }

    [Theory]
    [InlineData("1/n - q^n", 1)]
    [InlineData("q^(n^2) - q^n/n^50", -1)]
    [InlineData("n/(n + 1000) - 1", -1)]
    [InlineData("(1 + 1/n)^n - 2.71828", 1)]
    [InlineData("(1 + 1/n)^n - 2.71829", -1)]
    [InlineData("ln(n)^9/n^0.01 - 1e-9", -1)]
    [InlineData("sqrt(n^2 + n) - n - 0.4999", 1)]
    [InlineData("2^n/(2^n + n) - 1", -1)]
    [InlineData("1/ln(ln(n)) - 1e-9", -1)]
    public void The_dominant_term_gives_the_eventual_sign(string formula, int expected)
    {
        var sign = Tail.Sign(Parser.Parse(formula), double.PositiveInfinity, Interval.Point(0.2), wholeN: false, new());
        Assert.Equal((expected > 0, expected < 0), (sign.IsPositive, sign.IsNegative));
    }

    [Theory]
    [InlineData("2n - (2n - 1) q^(n-1)", true)]
    [InlineData("(1 - q^(n+1) - (n + 1) p q^n)/p^2", true)]
    [InlineData("1 - 2/n", true)]
    [InlineData("1 - 2.001/n", false)]
    [InlineData("1 - q^n - n p", false)]
    [InlineData("p - 1e-30", false)]
    [InlineData("p - p", false)]
    public void Symbolic_positivity_claims_only_what_is_true(string formula, bool positive) =>
        Assert.Equal(positive, SymbolicSign.IsPositive(Parser.Parse(formula), 2, new()));

    [Theory]
    [InlineData(1, 5)]
    [InlineData(3, 400)]
    [InlineData(5000, 5000)]
    [InlineData(2, double.PositiveInfinity)]
    public void A_sum_is_enclosed_for_every_size_of_a_range(double from, double to)
    {
        var range = Enclose(Parser.Parse("sum(k, floor(n/2), n, (-q)^k + q^k)"), new(from, to), Interval.Point(0.01), wholeN: true);
        foreach (var n in new[] { from, Math.Min(to, from + 1), Math.Min(to, 7000) })
            Assert.InRange(Enumerable.Range((int)n / 2, (int)n - (int)n / 2 + 1).Sum(k => k % 2 == 0 ? 2 * Math.Pow(0.99, k) : 0), range.Lo, range.Hi);
    }

    [Fact]
    public void A_value_keeps_its_digits_where_the_formula_cancels()
    {
        // The probability of at least two positives in ten is 45p² − 240p³ + …
        Assert.Equal(45 - 240e-12, Parser.Parse("(1 - q^n - n p q^(n-1))/p^2").At(10, 1e-12), 1e-12);
        Assert.True(double.IsNaN(Parser.Parse("1/(n - 3) + p").At(3, 0.1)));
    }

    private static Interval Enclose(Expr f, Interval n, Interval p, bool wholeN = false)
    {
        var tape = new Tape(wholeN, new());
        return tape.Enclose(tape.Add(f), n, p);
    }
}
