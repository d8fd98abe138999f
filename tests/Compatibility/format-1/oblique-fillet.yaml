# 異形すみ肉溶接の破断耐力。単位のない数値は mm、kN、kN·m、N/mm²、度です。1.2cm や 10 tf のように単位も書けます。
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
  - kind: oblique-fillet           # weld | splice | brace | fatigue | scallop | oblique-fillet | partial-penetration | groove
    name: J1                       # 名称。継手の符号。ファイル内で重複できません。
    weld_metal: 430                # 溶接金属。引張強さ。実験では 48.3 kgf/mm²（474 N/mm²）。
    demand: 300                    # 作用力 (kN)。引張力。省略すると耐力の算定だけを行います。
    safety_factor: 2.5             # 安全率。破断耐力をこれで割ります。demand があれば必要です。
    angle: 50                      # 交角 (°)。鋭角側の角度。判定は 45° 以上。
    acute:                         # 鋭角側。
      size: 10                     # サイズ (mm)。auto は design で決めます。
      length: 200                  # 溶接長さ (mm)。有効長さ。
      # throat:                    # 実際のど厚 (mm)。実測値。または size。
    obtuse:                        # 鈍角側。
      size: 16                     # サイズ (mm)。auto は design で決めます。
      length: 200                  # 溶接長さ (mm)。有効長さ。
      # throat:                    # 実際のど厚 (mm)。実測値。または size。
    # description:                 # 摘要。設計条件に印字する自由記述。
