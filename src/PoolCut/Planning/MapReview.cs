using PoolCut.Notices;
using PoolCut.Procedures;

namespace PoolCut.Planning;

/// <summary>The rules that decide what a user is told about a map, beside its segments.</summary>
internal static class MapReview
{
    /// <summary>A segment may end at a break-even, where a saving below this is only rounding.</summary>
    private const double NegligibleSaving = 1e-9;

    /// <summary>What may change a user's decision.</summary>
    public static IEnumerable<Notice> Warnings(DesignMap map)
    {
        var conditions = map.Scope.Conditions;
        var middles = map.Pooled.Select(map.EvaluateMiddle).ToList();
        if (!map.IsAdvised && StartOfSavingOnlyByMissing(map) is { } from)
            yield return new SavingsTurnToMisses(from);

        if (middles.MinBy(middle => middle.Sensitivity) is { Sensitivity: var leastFound }
            && Misses.AreMany(leastFound, map.IndividualSensitivity))
        {
            yield return new SomeDesignsMissMany(leastFound, map.IndividualSensitivity);
        }

        if (middles.Exists(middle => middle.LargestPool == map.Scope.MaxPool))
            yield return new SomeDesignsOnPoolCap(map.Scope.MaxPool);
        if (map.IndividualSensitivity < conditions.MinSensitivity && middles.Count < map.Segments.Count)
            yield return new FloorUnmetInPlaces();
        if (!map.IsAdvised && map.Pooled.Any(each => each.Design!.Procedure.Pools?.Rounds < conditions.Assay.Stages))
            yield return new SomeHierarchiesEndEarly();

        if (middles.Count > 0 && PlanReview.OfClusters(map.Scope) is { } clusters)
            yield return clusters;

        var leftOut = map.Scope.IsNamed ? map.Scope.LeftOut : [];
        foreach (var notice in leftOut.Concat(map.DoubtNotices))
            yield return notice;
    }

    /// <summary>Detail that changes no decision by itself: procedures left out that the user did not ask for.</summary>
    public static IReadOnlyList<Notice> Notes(DesignMap map) => map.Scope.IsNamed ? [] : map.Scope.LeftOut;

    /// <summary>From where the best design would save no tests if no test missed; null if nowhere.</summary>
    private static double? StartOfSavingOnlyByMissing(DesignMap map)
    {
        if (map.Scope.Conditions.Assay.NeverMisses)
            return null;

        // It may hold in the middle of a segment only: at the upper end, the design may save nothing at all.
        return map.Pooled
            .SelectMany(each => LimitSearch.Within((each.From, each.To), p => SavesOnlyByMissing(map, each, p)))
            .Select(range => (double?)range.From)
            .FirstOrDefault();
    }

    private static bool SavesOnlyByMissing(DesignMap map, Segment segment, double p)
    {
        var evaluation = map.Evaluate(segment, p);
        return evaluation.TestsPerItem < 1 - NegligibleSaving
            && evaluation.TestsPerItem + MissedPositives.TestsSaved(segment.Design!, evaluation) > 1;
    }
}
