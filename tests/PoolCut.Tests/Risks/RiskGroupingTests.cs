using PoolCut.Laboratory;
using PoolCut.Procedures;
using PoolCut.Risks;
using PoolCut.Tests.Planning;
using PoolCut.Tests.Tables;

namespace PoolCut.Tests.Risks;

public class RiskGroupingTests
{
    [Fact]
    public void Every_reference_row_is_met() => Assert.All(Repository.Reference("risks-evaluate.csv"), row =>
    {
        var trees = row["rounds"] == "2"
            ? row.Numbers("pools").Select(size => PoolTree.Flat((int)size))
            : [PoolTree.Parse(row["pools"])];
        var conditions = new Conditions { Assay = RiskCases.AssayOf(row) };
        var result = RiskGrouping.Evaluate(row.Numbers("risks"), RiskPool.Filling(trees), conditions).Evaluation;

        Assert.Equal(row.Number("tests"), result.Tests, 1e-12);
        Assert.Equal(row.Number("overall_sensitivity"), result.Sensitivity, 1e-12);
        Assert.Equal(row.Number("overall_specificity"), result.Specificity, 1e-12);
    });

    [Theory]
    [InlineData("1,1,1,1,1")]
    [InlineData("4,4,3,1")]
    [InlineData("(2,2),(3,1),1")]
    public void Equal_risks_give_the_figures_of_one_prevalence(string pools)
    {
        var random = new Random(1);
        var tree = PoolTree.Parse(pools);
        foreach (var p in (double[])[0, 1e-9, 0.003, 0.04, 0.3, 0.9, 1])
        {
            var conditions = RandomConditions.Draw(random, maxPool: 12, tree.Rounds);
            var expected = new Design(Procedure.Hierarchical(tree), tree.Size).Evaluate(p, conditions);
            var risks = Enumerable.Repeat(p, tree.Size).ToList();
            var found = RiskGrouping.Evaluate(risks, RiskPool.Filling([tree]), conditions).Evaluation;

            Func<Evaluation, double>[] figures =
            [
                own => own.Tests, own => own.Sensitivity, own => own.Specificity, own => own.WorstSensitivity,
                own => own.HandlingsPerItem!.Value, own => own.UnexplainedPoolsPerItem, own => own.Saving,
            ];
            Assert.All(figures, figure => Assert.Equal(figure(expected), figure(found), 1e-11));
        }
    }

    [Fact]
    public void What_is_no_grouping_is_refused()
    {
        RiskPool[] both = [new([0, 1])];
        Read.Refuses(() => RiskGrouping.Evaluate([0.1, 1.2], both), "risk-not-a-probability", "1.2");
        Read.Refuses(() => RiskGrouping.Evaluate([0.1, double.NaN], both), "risk-not-a-probability");
        Read.Refuses(() => RiskGrouping.Evaluate([], []), "risk-count-out-of-range");
        Read.Refuses(() => RiskGrouping.Evaluate([0.1, 0.1, 0.1], both), "sample-not-in-one-pool", "index 2");
        Read.Refuses(() => RiskGrouping.Evaluate([0.1, 0.1], [new([0, 0])]), "sample-not-in-one-pool");
        Read.Refuses(() => new RiskPool([0, 1], PoolTree.Flat(3)), "pool-does-not-fit-samples");

        var diluted = new Conditions { Assay = new(1, 1, new([(2, 0.9)])) };
        Read.Refuses(() => RiskGrouping.Evaluate([0, 0, 0], [new([0, 1, 2])], diluted), "pool-diluted-too-far");
        var staged = new Conditions { Assay = Assay.ByStage([1, 1], [1, 1]) };
        RiskPool[] deep = [new([0, 1, 2], PoolTree.Parse("2,1"))];
        Read.Refuses(() => RiskGrouping.Evaluate([0, 0, 0], deep, staged), "stages-differ-from-rounds");
    }
}
