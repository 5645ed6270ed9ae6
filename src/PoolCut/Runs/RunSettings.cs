using PoolCut.Notices;

namespace PoolCut.Runs;

/// <summary>The settings that the notices of a run name.</summary>
internal static class RunSettings
{
    public static readonly Setting Name = new("RunName");
    public static readonly Setting Rack = new("Rack");
    public static readonly Setting Repeats = new("Repeats");
    public static readonly Setting RequiresControls = new("RequiresControls");
    public static readonly Setting Cutoff = new("CtCutoff");
    public static readonly Setting Targets = new("Targets");
    public static readonly Setting Disease = new("RunDisease");
    public static readonly Setting InternalControl = new("InternalControl");
    public static readonly Setting Correction = new("Correction");
    public static readonly Setting PlateName = new("PlateName");
    public static readonly Setting IgnoreColumn = new("IgnoreColumn");
    public static readonly Setting SampleColumn = new("SampleColumn");
    public static readonly Setting Aliquot = new("Aliquot");
    public static readonly Setting Worklist = new("Worklist");
    public static readonly Setting Columns = new("WorklistColumns");
    public static readonly Setting ExactBarcodes = new("ExactBarcodes");
}
