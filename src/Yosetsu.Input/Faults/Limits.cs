namespace Yosetsu.Input;

/// <summary>How much input is read. Each is far above real use, and input past one is refused.</summary>
internal static class Limits
{
    public const int FileMegabytes = 64;
    public const int UnpackedMegabytes = 256;

    public const int Nesting = 32;

    /// <summary>Values in a joint file, counting what each YAML alias stands for.</summary>
    public const int Values = 10_000_000;

    public const int Joints = 100_000;

    /// <summary>Errors listed in one run.</summary>
    public const int Errors = 200;
}
