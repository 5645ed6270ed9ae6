using PoolCut.Cli.Commands;
using PoolCut.Cli.Shell;

return CommandLine.Run(args,
[
    CutPointCommand.Create(),
    CurveCommand.Create(),
    FixedPointsCommand.Create(),
    FiguresCommand.Create(),
    EvaluateCommand.Create(),
    SimulateCommand.Create(),
    PlanCommand.Create(),
    MapCommand.Create(),
    MonitorCommand.Create(),
    PrevalenceCommand.Create(),
    DilutionCommand.Create(),
    ServeCommand.Create(),
    CompletionCommand.Create(),
]);
