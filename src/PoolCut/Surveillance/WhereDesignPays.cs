using PoolCut.Notices;
using PoolCut.Procedures;

namespace PoolCut.Surveillance;

/// <summary>The ranges of prevalence in which a design pays and keeps to the limits.</summary>
/// <param name="Design">The design.</param>
/// <param name="Ranges">Ascending.</param>
/// <param name="IsLimited">Whether the limits cut any of them short.</param>
internal sealed record WhereDesignPays(Design Design, IReadOnlyList<(double From, double To)> Ranges, bool IsLimited)
{
    /// <summary>The facts as a clause, with which several notices and summaries begin.</summary>
    public string Clause
    {
        get
        {
            var where = Ranges switch
            {
                [] => "at no prevalence",
                [(0, 1)] => "at every prevalence",
                _ => "only " + Numerals.Ranges(Ranges),
            };
            return $"With {Design.Description}, pooling pays {(IsLimited ? "within the limits given " : "")}{where}";
        }
    }
}
