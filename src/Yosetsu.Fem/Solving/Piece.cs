namespace Yosetsu.Fem;

/// <summary>A small dense term of a large sparse matrix, such as the stiffness of an element.</summary>
internal abstract class Piece(int[] unknowns, double[] place)
{
    public const int NoUnknown = -1;

    /// <summary>The unknown of each row, or <see cref="NoUnknown"/> for a row that is left out.</summary>
    public int[] Unknowns { get; } = unknowns;

    /// <summary>Coordinates along which the pieces can be parted with few unknowns in common.</summary>
    public double[] Place { get; } = place;

    /// <summary>Writes the symmetric matrix, row by row, over zeros. It is asked for once, on any thread.</summary>
    public abstract void Write(Span<double> matrix);
}
