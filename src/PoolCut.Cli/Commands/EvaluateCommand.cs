using PoolCut.Cli.Shell;

namespace PoolCut.Cli.Commands;

internal static class EvaluateCommand
{
    public static DocumentedCommand Create() => new("evaluate", "Not built yet.", []);
}
