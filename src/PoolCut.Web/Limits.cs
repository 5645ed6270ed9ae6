namespace PoolCut.Web;

/// <summary>What one server will take on. docs/web.md states the same figures.</summary>
internal static class Limits
{
    public const int BodyMegabytes = 20;
    public const int BodyBytes = BodyMegabytes * 1024 * 1024;

    /// <summary>Room for the longest formula, percent-encoded.</summary>
    public const int RequestLineBytes = 100_000;

    public const int Seconds = 12;
    public const int Waiting = 32;
    public const int WaitSeconds = 3;
    public const int Connections = 256;

    public static int Running { get; } = Math.Clamp(Environment.ProcessorCount, 2, 8);
}
