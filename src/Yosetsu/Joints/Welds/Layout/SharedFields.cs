using Yosetsu.Fields;

namespace Yosetsu.Welds;

/// <summary>The fields that a weld joint and the joints by name have in common, and those of their loads.</summary>
internal static class SharedFields
{
    public sealed class CodeFieldAttribute()
        : FieldAttribute(
            "code",
            "設計規準",
            "Design code",
            "強度と構造規定を決める規準。",
            "Sets the strengths and detailing rules."
        );

    public sealed class EfficiencyFieldAttribute : FieldAttribute
    {
        public EfficiencyFieldAttribute()
            : base(
                "weld_efficiency",
                "溶接効率",
                "Weld efficiency",
                "溶接の強度に乗じる係数。現場溶接の 0.8 など。",
                "Multiplies the welds' strengths, such as 0.8 on site."
            )
        {
            Min = 0.1;
            Max = 1;
        }
    }

    public sealed class WeldMetalFieldAttribute()
        : FieldAttribute(
            "weld_metal",
            "溶接金属",
            "Weld metal",
            "引張強さ、または E70 など。AWS と AISC で必要です。ほかの規準では母材と同等以上かを確認します。",
            "Its tensile strength, or an electrode such as E70. AWS and AISC need it; under other codes it must match the steel."
        );

    public sealed class MethodFieldAttribute()
        : FieldAttribute(
            "method",
            "計算法",
            "Method",
            "instantaneous-centre は AWS と AISC の、面内荷重を受けるすみ肉溶接用。directional は AISC と EN 1993、simplified は EN 1993 用。",
            "instantaneous-centre is for fillets loaded in their plane, under AWS or AISC. directional is for AISC and EN 1993, and simplified for EN 1993."
        );

    public sealed class RepeatedFieldAttribute()
        : FieldAttribute(
            "repeated",
            "繰返し荷重",
            "Repeated load",
            "学会規準と AWS では、繰返し荷重を受ける部分溶込み溶接は使えません。",
            "Under AIJ and AWS, repeated load bars partial penetration."
        );

    public sealed class ThroatFieldAttribute()
        : FieldAttribute(
            "throat",
            "のど厚の算定",
            "Fillet throat",
            "0.7S は建築で慣用される丸めです。",
            "0.7S is the rounding usual in building practice."
        );

    public sealed class LoadsFieldAttribute : FieldAttribute
    {
        public LoadsFieldAttribute()
            : base(
                "loads",
                "荷重",
                "Loads",
                "荷重ケース。{file: loads.csv} で表からも読めます。",
                "The load cases, or {file: loads.csv} to read them from a table."
            )
        {
            MayBeTable = true;
            MinCount = 1;
            MaxCount = 1_000_000;
        }
    }

    public sealed class OverridesFieldAttribute()
        : FieldAttribute(
            "overrides",
            "係数の変更",
            "Overrides",
            "未確認の規定の定数と、各国が定める係数を置き換えます。",
            "Replaces the constants of unconfirmed rules, and the factors that a country sets."
        );

    public sealed class LoadNameFieldAttribute : FieldAttribute
    {
        public LoadNameFieldAttribute()
            : base("name", "荷重名", "Load name", "省略すると L1、L2、… になります。", "L1, L2, … if left out.")
        {
            Aliases = "load case 荷重ケース ケース";
        }
    }

    public sealed class LoadTermFieldAttribute : FieldAttribute
    {
        public LoadTermFieldAttribute()
            : base(
                "term",
                "長期・短期",
                "Term",
                "学会規準では短期の許容応力度が長期の1.5倍です。",
                "Under AIJ, short-term allowable stresses are 1.5 times the long-term ones."
            )
        {
            Aliases = "荷重種別";
        }
    }

    public sealed class FactorsFieldAttribute()
        : FieldAttribute(
            "factors",
            "部分係数",
            "Partial factors",
            "jra-2017 の ξ1、ξ2、Φ。省略すると 0.90、1.00、0.85 です。",
            "ξ1, ξ2 and Φ under jra-2017; 0.90, 1.00 and 0.85 if left out."
        );

    public sealed class IncreaseFieldAttribute : FieldAttribute
    {
        public IncreaseFieldAttribute()
            : base(
                "increase",
                "割増し係数",
                "Increase factor",
                "道路橋示方書と AWS で、許容応力度に乗じます。",
                "Under JRA or AWS, multiplies the allowable stresses."
            )
        {
            Min = 1;
            Max = 2;
        }
    }
}
