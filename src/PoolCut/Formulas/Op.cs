namespace PoolCut.Formulas;

/// <summary>What a node of an <see cref="Expr"/> does with its operands A, B and C.</summary>
internal enum Op : byte
{
    Constant,
    N,
    P,

    /// <summary>The running index of the enclosing sum whose nesting level is the node's value.</summary>
    Index,
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Power,
    Exp,
    Log,
    Floor,

    /// <summary>The sum of C over the whole numbers from A to B; the node's value is its nesting level.</summary>
    Sum,

    Max,

    /// <summary>B where A is positive, C where it is negative, and anything between at zero: the slope of a maximum.</summary>
    Select,
}
