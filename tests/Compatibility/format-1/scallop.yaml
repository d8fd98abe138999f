# スカラップの疲労照査。単位のない数値は mm、kN、kN·m、N/mm²、度です。1.2cm や 10 tf のように単位も書けます。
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
  - kind: scallop                  # weld | splice | brace | fatigue | scallop | oblique-fillet | partial-penetration | groove
    name: J1                       # 名称。継手の符号。ファイル内で重複できません。
    section: BH-332x150x9x16       # 断面。H- または BH-。
    radius: 35                     # スカラップ半径 (mm)。実験の範囲は 25〜50 mm。
    moment: 30                     # 曲げモーメント範囲 (kN·m)。スカラップ中心での変動幅。
    shear: 40                      # せん断力範囲 (kN)。スカラップ中心での変動幅。純曲げは 0。
    cycles: 1000000                # 繰返し数。record があるときは指定しません。
    # description:                 # 摘要。設計条件に印字する自由記述。
    # stress_ratio:                # 応力比。最小応力 / 最大応力。省略すると補正しません。
    # cutoff: class                # 打切り限界。none はすべての応力範囲を数えます。 class | none
    # safety_factor: 1             # 安全係数。損傷度の限界は 1/γ^m になります。
    # years:                       # 期間。繰返し数に対応する年数。寿命を年で求めます。
    # age:                         # 供用年数。同じ載荷での経過年数。余寿命を求めます。
    # span:                        # 支間と荷重。moment と shear の代わりに、単純梁で与えます。 {length, load, position, load_at}
    # method: formula              # 計算法。shell は有限要素解析も行い、大きい方をとります。 formula | shell
    # weld_size:                   # すみ肉サイズ (mm)。ウェブとフランジの溶接。シェルの板厚に半分を加えます。
    # mesh_size: 1.25              # 要素寸法 (mm)。ギャップ端のシェル要素の大きさ。
    # crossing_plate:              # 交差板。両側にスカラップをもつ直交する板。 {t, under_load}
    # gauges:                      # ゲージの読み。実測した応力範囲。あればこれで照査します。 {at_4mm, at_10mm}
    # record:                      # 計測記録。止端から 4 mm と 10 mm の2チャンネル。 {file, unit, modulus, repeats, hours, residue, skip_gaps, decimal, first_line, at_4mm, at_10mm}
