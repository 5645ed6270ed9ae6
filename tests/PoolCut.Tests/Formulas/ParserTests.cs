using PoolCut.Formulas;

namespace PoolCut.Tests.Formulas;

public class ParserTests
{
    /// <summary>At n = 3 and p = 0.5.</summary>
    [Theory]
    [InlineData("2q^n", 0.25)]
    [InlineData("pq^{n-1}", 0.125)]
    [InlineData("npq", 0.75)]
    [InlineData(@"$\frac{3}{n}\left(1 - q\right)\cdot 4$", 2)]
    [InlineData("1 − 2·p × n", -2)]
    [InlineData("2**3**2", 512)]
    [InlineData("-n^2", -9)]
    [InlineData("2^-n", 0.125)]
    [InlineData("12/n/2", 2)]
    [InlineData("1-1-1-1-1+1-1-1+1-1-1-1+1-1", -6)]
    [InlineData("64/2/2*3/2/2/3/2*5/2*7", 35)]
    [InlineData("n(n + 1)(1 - q)", 6)]
    [InlineData("2e-1 + 2e - 2e^1", 0.2)]
    [InlineData("qⁿ⁻¹ + n²", 9.25)]
    [InlineData(@"log2(8) + \log_2 4 + ln(e) + log(e^2) + sqrt(16) + \sqrt{n + 1}", 14)]
    [InlineData(@"floor(n/2) + ceil(n/2) + \lceil p \rceil", 4)]
    [InlineData("sum(k, 1, n, sum(j, 1, k, jk))", 25)]
    [InlineData(@"\sum_{k=1}^n 2^k + 1", 15)]
    [InlineData("(-q)^n", -0.125)]
    public void Formulas_are_read_as_people_paste_them(string text, double expected) => Assert.Equal(expected, Parser.Parse(text).At(3, 0.5), 1e-13);

    [Theory]
    [InlineData("1 + * p", 4, "Expected a number")]
    [InlineData("1 + (p", 4, "never closed")]
    [InlineData("(p]", 2, "Expected ')'")]
    [InlineData("p +", 3, "ends where")]
    [InlineData("p + sqr(n)", 4, "Did you mean 'sqrt'")]
    [InlineData("p + epx(n)", 4, "Did you mean 'exp'")]
    [InlineData("p + N", 4, "Did you mean 'n'")]
    [InlineData("p + 1/2n", 7, "Add brackets")]
    [InlineData("p 2", 2, "Expected an operator")]
    [InlineData("0,5 p", 1, "take a point")]
    [InlineData("p <b>", 2, "no meaning")]
    [InlineData("1e999 p", 0, "exponent")]
    public void An_error_points_at_its_place(string text, int position, string cause)
    {
        var lines = Assert.Throws<PoolCutException>(() => Parser.Parse(text)).Message.Split('\n');
        Assert.Contains(cause, lines[0], StringComparison.Ordinal);
        Assert.Equal(["  " + text, new string(' ', 2 + position) + "^"], lines[1..]);
    }

    [Theory]
    [InlineData("(", ")")]
    [InlineData("sqrt(", ")")]
    [InlineData("p^", "")]
    public void Nesting_stops_at_200_levels(string open, string close)
    {
        string Nested(int levels) => string.Concat(Enumerable.Repeat(open, levels)) + "p" + string.Concat(Enumerable.Repeat(close, levels));
        Assert.InRange(Parser.Parse(Nested(200)).At(2, 0.5), 0.5, 1);
        Assert.Contains("200 levels", Assert.Throws<PoolCutException>(() => Parser.Parse(Nested(201))).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Length_stops_at_10000_characters()
    {
        var longest = string.Join('+', Enumerable.Repeat('p', 5000)) + " ";
        Assert.Equal(2500, Parser.Parse(longest).At(2, 0.5));
        Assert.Contains("10,000", Assert.Throws<PoolCutException>(() => Parser.Parse(longest + " ")).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Any_text_is_either_read_or_refused()
    {
        string[] pieces =
        [
            "n", "p", "q", "e", "k", "1", "0", "9", ".", "e9", "+", "-", "*", "/", "^", "**", "(", ")", "{", "}", "[", ",", " ", "_", "=", "\\", "²", "⁻",
            "ln", "log2", "sqrt", "floor(", "sum(k,", @"\frac", @"\left", @"\sum_{k=", "⌊", "⌋", "−", "\0", "\ud800", "é",
        ];
        var (random, read) = (new Random(3), 0);
        for (var i = 0; i < 20_000; i++)
        {
            var text = i % 2 == 0
                ? string.Concat(random.GetItems(pieces, 1 + random.Next(8)))
                : RandomFormula.Next(random, 2).Text is var valid ? valid.Insert(random.Next(valid.Length), pieces[random.Next(pieces.Length)]) : "";
            var failure = Record.Exception(() => Parser.Parse(text));
            Assert.True(failure is null or PoolCutException, $"{text}: {failure}");
            read += failure is null ? 1 : 0;
        }

        Assert.InRange(read, 2000, 18_000);
    }
}
