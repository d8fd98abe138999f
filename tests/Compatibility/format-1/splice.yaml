# 現場溶接継手。単位のない数値は mm、kN、kN·m、N/mm²、度です。1.2cm や 10 tf のように単位も書けます。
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
  - kind: splice                   # weld | splice | brace | fatigue | scallop | oblique-fillet | partial-penetration | groove
    name: J1                       # 名称。継手の符号。ファイル内で重複できません。
    section: H-200x200x8x12        # 断面。H- または BH-。
    steel: SS400                   # 鋼種。母材と添接板に共通。
    term: short                    # 長期・短期。仮設材の割増し 1.5 は short です。 long | short
    flange_plate:                  # フランジ添接板。上下フランジの外面に1枚ずつ。auto は design で決めます。
      t: 9                         # 板厚 (mm)。
      size: 8                      # すみ肉サイズ (mm)。
      width: 150                   # 板幅 (mm)。
      length: 220                  # 板長 (mm)。継手をまたぐ全長。
    web_plate:                     # ウェブ添接板。ウェブの両面に1枚ずつ。auto は design で決めます。
      t: 9                         # 板厚 (mm)。
      size: 8                      # すみ肉サイズ (mm)。
      side: 80                     # 辺長 (mm)。ひし形に置く正方形の一辺。
      # height:                    # 板高 (mm)。長方形のとき。
      # length:                    # 板長 (mm)。長方形のとき。継手をまたぐ全長。
    # description:                 # 摘要。設計条件に印字する自由記述。
    # weld_efficiency: 0.8         # 溶接効率。現場溶接の許容応力度 / 母材の許容応力度。
    # forces:                      # 設計応力。省略すると母材の全強で設計します。 {N, M, Q}
    # stock:                       # 使用できる板。auto の添接板の候補。 {thicknesses, step}
