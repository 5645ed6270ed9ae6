using PoolCut.Cli.Shell;

namespace PoolCut.Cli.Commands;

internal static class PrevalenceCommand
{
    public static DocumentedCommand Create() => new("prevalence", "Not built yet.", []);
}
