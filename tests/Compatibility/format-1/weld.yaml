# 溶接継手。単位のない数値は mm、kN、kN·m、N/mm²、度です。1.2cm や 10 tf のように単位も書けます。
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
  - kind: weld                     # weld | splice | brace | fatigue | scallop | oblique-fillet | partial-penetration | groove
    name: J1                       # 名称。継手の符号。ファイル内で重複できません。
    code: aij                      # 設計規準。許容応力度と構造規定を決める規準。 aij | jra | aws
    steel: SN400B                  # 鋼種。1種類、または接合する2種類。弱い方で決まります。
    joint: tee                     # 継手形式。最大サイズと、長い溶接の低減に関係します。 butt | tee | cruciform | corner | lap | cover-plate | edge
    plates: [12, 19]               # 板厚 (mm)。接合する2枚の板厚。 [t1, t2]
    welds:                         # 溶接。x-y 平面上の溶接線。
      - type: fillet               # fillet | full | partial | plug | slot
        pattern:                   # 配置。座標の代わりに使う定型の配置。
          shape: both-sides        # both-sides | lap | around | slotted-pipe
          length: 250              # 溶接長さ (mm)。y 方向の長さ。
          # thickness:             # 板厚 (mm)。2本の間隔。省略すると plates の1つ目。
        size: 9                    # サイズ (mm)。不等脚は 6x9。auto は design で決めます。 [leg, other_leg]
        ends: returned             # 端部。open は自由端ごとにサイズ分を差し引きます。 open | returned
        # from:                    # 始点 (mm)。直線の始点。 [x, y]
        # to:                      # 終点 (mm)。直線の終点。 [x, y]
        # centre:                  # 中心 (mm)。円またはプラグ孔の中心。 [x, y]
        # diameter:                # 直径 (mm)。円またはプラグ孔の直径。
        # count: 1                 # 本数。同じ位置に重なる本数（板の表裏など）。
        # plates:                  # 板厚 (mm)。この溶接の板厚が継手の板厚と異なるとき。 [t1, t2]
        # angle: 90                # 交角 (°)。母材の面のなす角度。
        # intermittent:            # 断続溶接。始点から並べ、収まる分だけを数えます。 {length, pitch}
        # throat:                  # のど厚の算定。継手の指定と異なるとき。 exact | 0.7S
    loads:                         # 荷重。荷重ケース。{file: loads.csv} で表からも読めます。
      - name: G+P                  # 荷重名。省略すると L1、L2、… になります。
        Vy: -60                    # y 方向せん断力 (kN)。面内の力。
        at: [0, 0, 150]            # 作用点 (mm)。省略すると溶接群の図心。 [x, y, z]
        # term: long               # 長期・短期。学会規準では短期の許容応力度が長期の1.5倍です。 long | short
        # increase:                # 割増し係数。道路橋示方書と AWS で、許容応力度に乗じます。
        # Vx: 0                    # x 方向せん断力 (kN)。面内の力。
        # N: 0                     # 軸方向力 (kN)。z 方向の力。引張が正。
        # Mx: 0                    # x 軸まわりのモーメント (kN·m)。正で +y 側が引張。
        # My: 0                    # y 軸まわりのモーメント (kN·m)。正で −x 側が引張。
        # Mz: 0                    # z 軸まわりのモーメント (kN·m)。面内のモーメント。反時計回りが正。
      - {name: G+P+K, term: short, Vy: -90, N: 40, at: [0, 0, 150]}
    # description:                 # 摘要。設計条件に印字する自由記述。
    # weld_efficiency: 1           # 溶接効率。許容応力度に乗じる係数。現場溶接の 0.8 など。
    # weld_metal:                  # 溶接金属。引張強さ、または E70 など。AWS で必要です。
    # method: elastic              # 計算法。instantaneous-centre は AWS の、面内荷重を受けるすみ肉溶接用。 elastic | instantaneous-centre
    # repeated: false              # 繰返し荷重。繰返し荷重を受ける部分溶込み溶接は使えません。 true | false
    # throat: exact                # のど厚の算定。0.7S は建築で慣用される丸めです。 exact | 0.7S
    # overrides:                   # 係数の変更。未確認の規定の定数を置き換えます。 {allowable_tension, allowable_shear, aws_tension, aws_shear, plug_area}
