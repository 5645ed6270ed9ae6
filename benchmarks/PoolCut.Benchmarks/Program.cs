using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using PoolCut.Benchmarks;

switch (args)
{
    case ["side-by-side", var tool, var python, var baseline]:
        SideBySide.Run(tool, python, baseline);
        return;
    case ["run-start", var tool]:
        Environment.ExitCode = RunStart.Run(tool) ? 0 : 1;
        return;
    case ["correlation-coverage"]:
        CorrelationCoverage.Run();
        return;
    case ["load", var tool]:
        await LoadTest.RunAsync(tool);
        return;
}

// In process, so that a run needs no second build.
var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(3).WithIterationCount(7);
BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, DefaultConfig.Instance.AddJob(job.AsDefault()));
