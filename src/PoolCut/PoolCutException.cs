namespace PoolCut;

/// <summary>A question that cannot be answered as asked. The message names the cause and the remedy, and is fit to show.</summary>
public sealed class PoolCutException : Exception
{
    /// <summary>Creates the exception.</summary>
    public PoolCutException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }
}
