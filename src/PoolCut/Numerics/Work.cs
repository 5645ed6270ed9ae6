using System.Diagnostics;

namespace PoolCut.Numerics;

/// <summary>
/// A budget of steps, each about one interval operation. Counting steps makes a result the same on every machine; the
/// clock is only a backstop for a machine too slow or busy to spend them in time. Not for use by two threads at once.
/// </summary>
internal sealed class Work(double seconds = 5.5, CancellationToken cancellation = default)
{
    private const int StepsBetweenChecks = 20_000;

    private readonly long started = Stopwatch.GetTimestamp();
    private long left = long.MaxValue;
    private long untilCheck;
    private bool late;

    public bool IsExhausted => left <= 0 || late;

    public void Spend(long steps)
    {
        left -= steps;
        untilCheck -= steps;
        if (untilCheck > 0)
            return;
        untilCheck = StepsBetweenChecks;
        cancellation.ThrowIfCancellationRequested();
        late = Stopwatch.GetElapsedTime(started).TotalSeconds > seconds;
    }

    /// <summary>Runs one job on an allowance of its own, within what is left of the enclosing job's.</summary>
    public T Within<T>(long steps, Func<T> job)
    {
        var reserve = Math.Max(left - steps, 0);
        left -= reserve;
        var result = job();
        left = Math.Max(left, 0) + reserve;
        return result;
    }
}
