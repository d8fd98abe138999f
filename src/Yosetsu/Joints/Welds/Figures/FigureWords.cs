using Yosetsu.Drawing;
using Yosetsu.Numbers;

namespace Yosetsu.Welds;

/// <summary>What the figures of a weld group say.</summary>
internal static class FigureWords
{
    public static readonly Text Axes = new("x は右、y は上、z は手前", "x right, y up, z out");
    public static readonly Text PositiveSenses = new("正の向き", "Positive senses");
    public static readonly Text SideView = new("側面図", "Side view");
    public static readonly Text SectionView = new("断面図", "Section");
    public static readonly Text SupportName = new("受け側の板", "Support");
    public static readonly Text ThreeSides = new("3辺", "3 sides");

    public static Text LoadHeading(string name) => Text.Of($"荷重 {name}", $"Load {name}");

    public static Text Member(Part part, int count) => Text.Same(count > 1 ? $"{count}-{part.Title}" : part.Title);

    public static Text CriticalStress(Printed stress) => Text.Of($"最大 {stress}", $"critical: {stress}");

    public static Text ActingAt(Point at, double z) =>
        Text.Of($"作用点 ({at.X}, {at.Y}, {z})", $"at ({at.X}, {at.Y}, {z})");

    public static Text CentroidAt(double x, double y) => Text.Of($"図心 G ({x}, {y})", $"centroid G ({x}, {y})");

    public static Text WithFillet(Length size) =>
        Text.Of($"補強すみ肉 {size.Millimetres}", $"with a fillet of {size.Millimetres}");
}
