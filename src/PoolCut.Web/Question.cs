using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;

namespace PoolCut.Web;

/// <summary>A route of the API. The command line hands over its own commands, so the two cannot drift apart.</summary>
/// <param name="Name">The last part of the path.</param>
/// <param name="Options">The names of the options and arguments that it takes.</param>
/// <param name="Answer">Computes the report.</param>
internal sealed record Question(string Name, IReadOnlyList<string> Options, Func<Request, Report> Answer);
