# 疲労照査。単位のない数値は mm、kN、kN·m、N/mm²、度です。1.2cm や 10 tf のように単位も書けます。
format: 1                          # 形式の版。ファイル形式の版。
project:                           # 表紙。計算書の表紙に印字する事項。
  name: "○○工事"                     # 工事名。表紙と各ページの上部に印字します。
  # title:                         # 表題。省略すると「溶接接合部 計算書」。
  # number:                        # 図書番号。計算書の番号。
  # location:                      # 場所。建設地や構造物の部位。
  # client:                        # 発注者。提出先。
  # company:                       # 会社名。計算書を作成した組織。
  # engineer:                      # 設計者。計算に責任を持つ技術者。
  # checker:                       # 照査者。計算を照査した技術者。
  # date:                          # 日付。書いたとおりに印字します。
joints:                            # 継手。継手の並び。
  - kind: fatigue                  # weld | splice | brace | fatigue | scallop | oblique-fillet | partial-penetration | groove
    name: J1                       # 名称。継手の符号。ファイル内で重複できません。
    years: 100                     # 期間。繰返し数に対応する年数。寿命を年で求めます。
    detail: gusset-short-as-welded # 継手の種類。class の代わりに、名前か条件で選びます（yosetsu details）。
    spectrum:                      # 応力範囲の頻度。応力範囲と繰返し数の組。{file: …} で表からも読めます。
      - range: 90                  # 応力範囲 (N/mm²)。
        cycles: 200000             # 繰返し数。
      - {range: 40, cycles: 3000000}
      - {range: 20, cycles: 50000000}
    # description:                 # 摘要。設計条件に印字する自由記述。
    # stress_ratio:                # 応力比。最小応力 / 最大応力。省略すると補正しません。
    # cutoff: class                # 打切り限界。none はすべての応力範囲を数えます。 class | none
    # safety_factor: 1             # 安全係数。損傷度の限界は 1/γ^m になります。
    # age:                         # 供用年数。同じ載荷での経過年数。余寿命を求めます。
    # class:                       # 強度等級。A〜H、H'、せん断の S、または独自の曲線。
    # thickness:                   # 板厚 (mm)。25 mm を超えると強度を低減します。
    # record:                      # 計測記録。spectrum の代わりに、レインフロー法で数えます。 {file, unit, modulus, repeats, hours, residue, skip_gaps, decimal, first_line, column}
