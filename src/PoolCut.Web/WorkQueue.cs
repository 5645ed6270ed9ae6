using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;

namespace PoolCut.Web;

/// <summary>Bounds how much is computed at once, how many wait, and for how long either goes on.</summary>
internal sealed class WorkQueue : IDisposable
{
    private readonly ConcurrencyLimiter limiter = new(new() { PermitLimit = Limits.Running, QueueLimit = Limits.Waiting });

    public async Task<Reply> RunAsync(Func<CancellationToken, Task<Reply>> job, CancellationToken abandoned)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(abandoned);
        var refusal = "PoolCut is busy with other requests. Try again in a moment.";
        try
        {
            deadline.CancelAfter(TimeSpan.FromSeconds(Limits.WaitSeconds));
            var place = await limiter.AcquireAsync(1, deadline.Token);
            if (place.IsAcquired)
            {
                refusal = $"That takes more than {Limits.Seconds} seconds, which is the limit here. Ask for less, or use the command line, which has none.";
                deadline.CancelAfter(TimeSpan.FromSeconds(Limits.Seconds));
                return await HoldAsync(place, job, deadline.Token).WaitAsync(deadline.Token);
            }
        }
        catch (OperationCanceledException) when (deadline.IsCancellationRequested)
        {
            // The refusal below says which wait it was.
        }

        return Reply.Error(StatusCodes.Status503ServiceUnavailable, refusal);
    }

    public void Dispose() => limiter.Dispose();

    /// <summary>The place is given up when the job really ends, not when its client stops waiting.</summary>
    private static async Task<Reply> HoldAsync(RateLimitLease place, Func<CancellationToken, Task<Reply>> job, CancellationToken cancellation)
    {
        using (place)
            return await job(cancellation);
    }
}
