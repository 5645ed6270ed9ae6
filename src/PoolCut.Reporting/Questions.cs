using PoolCut.Notices;
using PoolCut.Reporting.Comparisons;
using PoolCut.Reporting.CutPoints;
using PoolCut.Reporting.Decoding;
using PoolCut.Reporting.Designs;
using PoolCut.Reporting.Options;
using PoolCut.Reporting.Planning;
using PoolCut.Reporting.Risks;
using PoolCut.Reporting.Runs;
using PoolCut.Reporting.Surveillance;

namespace PoolCut.Reporting;

/// <summary>Everything that can be asked, in the order of the help.</summary>
internal static class Questions
{
    /// <summary>Each is declared only when it is reached, so that start-up pays for none after the one asked.</summary>
    public static IEnumerable<Question> All
    {
        get
        {
            yield return CutPointQuestions.CutPoint;
            yield return CutPointQuestions.Curve;
            yield return CutPointQuestions.FixedPoints;
            yield return CompareQuestion.Compare;
            yield return DesignQuestions.Evaluate;
            yield return DesignQuestions.Simulate;
            yield return PlanningQuestions.Plan;
            yield return PlanningQuestions.Map;
            yield return SurveillanceQuestions.Monitor;
            yield return SurveillanceQuestions.Prevalence;
            yield return SurveillanceQuestions.Dilution;
            yield return CorrelationQuestion.Correlation;
            yield return GroupQuestion.Group;
        }
    }

    /// <summary>The option that sets a setting; null if no question has one.</summary>
    public static Option? OptionFor(Setting setting) =>
        OptionFor(setting, All) ?? OptionFor(setting, RunQuestions.All) ?? DecodeQuestion.Decode.OptionFor(setting);

    private static Option? OptionFor(Setting setting, IEnumerable<Question> questions) =>
        questions.Select(question => question.OptionFor(setting)).FirstOrDefault(option => option is not null);
}
