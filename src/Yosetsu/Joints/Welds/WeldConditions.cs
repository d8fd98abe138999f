using Yosetsu.Calculation;
using Yosetsu.Fields;
using Yosetsu.Numbers;
using Yosetsu.Sheets;
using Yosetsu.Standards;
using static Yosetsu.Welds.WeldTerms;

namespace Yosetsu.Welds;

/// <summary>The design conditions of a weld joint: what was calculated, and under which loads.</summary>
/// <param name="Plates">The joint's plates; null where every weld has others.</param>
/// <param name="Thickest">The thickness by which tabled strengths are looked up.</param>
internal sealed record WeldConditions(PlatePair? Plates, Variable Thickest)
{
    public static WeldConditions Write(
        Sheet sheet,
        WeldAssembly joint,
        List<Segment> segments,
        List<Attachment> attachments,
        IOwnConditions? own
    )
    {
        sheet.Fact(CodeLabel, joint.Rules.Id.Label());
        if (joint.Method is WeldMethod.Directional or WeldMethod.Simplified)
        {
            sheet.Fact(MethodLabel, joint.Method.Label());
        }

        sheet.Fact(TypeLabel, joint.Type.Label());
        sheet.Fact(SteelLabel, Text.List(joint.Steel.Select(steel => Text.Same(steel.Name))));
        if (own is null)
        {
            WriteParts(sheet, attachments);
        }
        else
        {
            own.WriteParts(sheet);
        }

        sheet.Fact(RepeatedLabel, joint.IsRepeated ? Yes : No);
        if (joint.Shear is { } sharing)
        {
            sheet.Fact(SharingLabel, sharing.Label());
        }

        WarnOfUnused(sheet, joint);
        var plates = segments.Exists(segment => segment.Plates == joint.Plates)
            ? PlatePair.Write(sheet, joint.Plates)
            : null;
        if (own is null)
        {
            LoadTable.Write(sheet, joint);
        }
        else
        {
            own.WriteLoads(sheet);
        }

        var thickest = segments.Max(segment => segment.Plates.Thicker);
        var isAmongPlates = plates is not null && thickest <= plates.Thicker.Value;
        return new(plates, isAmongPlates ? plates!.Thicker : sheet.Given(ThickestPlate, thickest));
    }

    private static void WriteParts(Sheet sheet, List<Attachment> attachments)
    {
        foreach (var attachment in attachments)
        {
            sheet.Fact(PartLabel, () => Describe(attachment));
            sheet.Fact(SupportLabel, () => Text.Same($"PL-{Digits.Short(attachment.Support)}"));
        }
    }

    private static Text Describe(Attachment attachment)
    {
        var title = attachment.Count == 1 ? attachment.Part.Title : $"{attachment.Count}-{attachment.Part.Title}";
        return attachment.Part is HEnd h ? Text.Same(title).Of(WallsOf(h.Section)) : Text.Same(title);
    }

    private static void WarnOfUnused(Sheet sheet, WeldAssembly joint)
    {
        if (joint.Welds.All(weld => weld.Plates is { } own && own != joint.Plates))
        {
            sheet.Note(CodeTerms.Unused(PlatesLabel, Text.Same($"{joint.Plates.First}, {joint.Plates.Second}")));
        }

        if (joint.Throat != default && !joint.Welds.Any(weld => weld is FilletWeld { Throat: null }))
        {
            sheet.Note(CodeTerms.Unused(ThroatRuleLabel, joint.Throat.Label()));
        }
    }
}
