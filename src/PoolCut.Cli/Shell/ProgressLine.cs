using System.Diagnostics;
using PoolCut.Reporting.Output;

namespace PoolCut.Cli.Shell;

/// <summary>One line on a terminal, without colour, that appears once work has taken a second and is wiped when it ends.</summary>
internal sealed class ProgressLine : IProgress<double>, IDisposable
{
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly Lock gate = new();
    private readonly Timer? timer;
    private double share = double.NaN;
    private int shown;
    private bool finished;

    public ProgressLine()
    {
        if (!Console.IsErrorRedirected)
            timer = new Timer(_ => Draw(), null, 1000, 250);
    }

    public void Report(double value) => Volatile.Write(ref share, value);

    public void Dispose()
    {
        timer?.Dispose();
        lock (gate)
        {
            finished = true;
            if (shown > 0)
                Console.Error.Write($"\r{new string(' ', shown)}\r");
        }
    }

    private void Draw()
    {
        var done = Volatile.Read(ref share) is var value && double.IsNaN(value) ? "" : $", {Show.Count(100 * value)}% done";
        var line = $"Working: {Show.Count(Stopwatch.GetElapsedTime(started).TotalSeconds)} s{done}. Ctrl-C stops it.";
        lock (gate)
        {
            if (finished)
                return;
            shown = Math.Max(shown, line.Length);
            Console.Error.Write("\r" + line.PadRight(shown));
        }
    }
}
