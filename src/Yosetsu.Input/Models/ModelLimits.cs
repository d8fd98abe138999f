namespace Yosetsu.Input.Models;

/// <summary>How much of a model is read. Each is far above real use, and a model past one is refused.</summary>
internal static class ModelLimits
{
    public const int Megabytes = 256;

    /// <summary>Of nodes, and of columns and girders together.</summary>
    public const int Members = 500_000;

    /// <summary>Of storeys, and of grid lines.</summary>
    public const int Lines = 2_000;

    /// <summary>Sets of alike ends, each of which becomes a joint or two.</summary>
    public const int SetsOfEnds = 25_000;

    public const int Nesting = 32;

    /// <summary>The characters of an attribute that is read.</summary>
    public const int Name = 200;
}
