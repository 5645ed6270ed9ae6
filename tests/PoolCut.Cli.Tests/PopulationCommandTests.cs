namespace PoolCut.Cli.Tests;

/// <summary>Clusters and several diseases. The right values are rows of the reference tables.</summary>
public class PopulationCommandTests
{
    private const string TwoDiseases = "--joint 0.95 0.02 0.02 0.01 --disease-sensitivity 0.9:0.98 0.94:0.99 "
        + "--disease-specificity 0.96:0.99 0.98:0.999";

    [Fact]
    public void Evaluate_plan_and_simulate_give_each_diseases_sensitivity()
    {
        var evaluated = Tool.Json($"evaluate dorfman --n 5 {TwoDiseases} --disease-names Flu,RSV");
        var planned = Tool.Json($"plan {TwoDiseases} --max-pool 20 --optimum");
        var simulated = Tool.Json($"simulate dorfman --n 5 {TwoDiseases}");

        Assert.Equal(0.4584703161594799, evaluated.Number("testsPerItem"), 1e-13);
        Assert.Equal(0.9539104680626398, evaluated.Number("diseases.1.sensitivity"), 1e-13);
        Assert.Equal("RSV", evaluated.Text("diseases.1.name"));
        Assert.Equal(5, planned.Number("best.n"));
        Assert.Equal(0.9976259870625785, planned.Number("diseases.0.specificity"), 1e-13);
        Assert.Equal(0.9209, simulated.Number("diseases.0.sensitivity"), 0.01);
    }

    [Fact]
    public void A_correlation_reaches_evaluate_plan_map_and_cutpoint()
    {
        const string Clusters = "--correlation 0.5 --max-pool 8";
        var evaluated = Tool.Json($"evaluate dorfman --n 16 -p 5% {Clusters}");
        var planned = Tool.Json($"plan -p 5% --max-rounds 2 {Clusters}");
        var cut = Tool.Json($"cutpoint dorfman {Clusters} --require-proof");

        Assert.Equal(0.21973628480718954, evaluated.Number("value"), 1e-14);
        Assert.Equal(0.2537738492744751, planned.Number("best.value"), 1e-14);
        Assert.Equal(0.6043160834612774, Tool.Json($"map {Clusters}").List("segments")[^1].Number("from"), 1e-12);
        Assert.Equal(0.6043160834612774, cut.Number("discrete.value"), 1e-12);
        Assert.Contains("assumes independent samples", cut.Text("warnings.0"));
    }

    [Fact]
    public void The_cut_point_of_two_diseases_is_a_factor_and_has_a_plot_in_which_names_stay_text()
    {
        using var scratch = new Scratch();
        var cut = Tool.Json($"cutpoint --joint 0.9 0.05 0.05 0 --disease-names <a>,B --plot {scratch["r.svg"]}");

        Assert.Equal("proved", cut.Text("discrete.status"));
        Assert.Equal(3.066387256493653, cut.Number("discrete.factor.value"), 1e-11);
        Assert.Contains("&lt;a&gt;: prevalence", File.ReadAllText(scratch["r.svg"]));
    }

    [Fact]
    public void A_cut_point_says_where_a_floor_is_broken_at_the_prevalences_given() => Assert.Contains(
        "no size was found to pay",
        Tool.Json("cutpoint --diseases 2% 1% --sensitivity 95% --min-sensitivity 91% --max-pool 10").Text("summary"));

    [Theory]
    [InlineData("evaluate square-array --n 5 -p 2% --correlation 0.1", "not for square-array")]
    [InlineData("cutpoint --formula 1/n+1-q^n --correlation 0.1", "not for a formula")]
    [InlineData("cutpoint nested --diseases 2% 1%", "not for nested")]
    [InlineData("plan -p 2% --correlation 1", "--correlation must be at least 0 and below 1")]
    [InlineData("plan --diseases 2% 1% --correlation 0.1", "no model for --correlation with several diseases")]
    [InlineData("plan --diseases 2% 1% -p 2%", "--prevalence and --diseases both")]
    [InlineData("plan --diseases 2% 1% 1% 1%", "2 or 3 diseases, but has 4")]
    [InlineData("plan --diseases 2 1", "Did you mean 2%?")]
    [InlineData("plan --joint 0.9 0.04 0.04 0.01", "add up to 0.99")]
    [InlineData("plan --joint 0.9 0.1", "--joint has 2 chances")]
    [InlineData("plan --diseases 2% 1% --disease-sensitivity 0.9", "each of the 2 diseases, but has 1")]
    [InlineData("plan -p 2% --disease-specificity 0.9 0.9", "Give their prevalences with --diseases")]
    [InlineData("plan --diseases 2% 1% --sensitivity 0.9 --disease-sensitivity 0.9 0.9", "Give one of them")]
    [InlineData("plan --diseases 2% 1% --disease-sensitivity 0.9:0.9 0.9:0.9:0.9", "same number of stage values")]
    [InlineData("plan --diseases 2% 1% --sensitivity 0.9 0.8", "--disease-sensitivity")]
    [InlineData("plan --diseases 2% 1% --disease-names Flu Flu", "two diseases one name")]
    [InlineData("plan -p 2% --correlation -0.1", "--correlation must be at least 0")]
    [InlineData("cutpoint dorfman --diseases 0 0", "above 0")]
    public void What_has_no_model_is_refused_by_name(string command, string cause) =>
        Assert.Contains(cause, Tool.Refusal(command));
}
