# 筋かい接合部の溶接補強。単位のない数値は mm、kN、kN·m、N/mm²、度です。1.2cm や 10 tf のように単位も書けます。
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
  - kind: brace                    # weld | splice | brace | fatigue | scallop | oblique-fillet | partial-penetration | groove
    name: J1                       # 名称。継手の符号。ファイル内で重複できません。
    section: L-75x75x6             # 断面。FB-、L-、C- のいずれか。
    steel: SS400                   # 鋼種。筋かい材の鋼種。
    bolts:                         # ボルト。既存のファスナー。
      grade: F10T                  # 等級。 F10T | S10T | F8T | ordinary | rivet
      size: M16                    # 呼び径。リベットなどは代わりに diameter。 M12 | M16 | M20 | M22 | M24 | M27 | M30
      count: 3                     # 本数。材軸方向の1列の本数。
      pitch: 60                    # ピッチ (mm)。2本以上で必要です。
      end: 40                      # はしあき (mm)。材端から最初のボルトまで。
      # lines: 1                   # 列数。
      # gauge:                     # ゲージ (mm)。列の間隔。2列以上で必要です。
      # diameter:                  # 軸径 (mm)。普通ボルトとリベット用。
      # hole:                      # 孔径 (mm)。普通ボルトとリベットでは必要です。
      # tensile_strength:          # 引張強さ (N/mm²)。普通ボルトとリベットでは必要です。
      # tightened_first: true      # 溶接前の締付け。false ではボルトと溶接の耐力を足しません。 true | false
    gusset:                        # ガセット。ガセットプレート。
      t: 9                         # 板厚 (mm)。
      end: 40                      # はしあき (mm)。最後のボルトからガセットの縁まで。
      width: 250                   # 幅 (mm)。材端側のボルト位置での実際の幅。
      # steel:                     # 鋼種。省略すると筋かい材と同じ。
      # effective_width:           # 有効幅 (mm)。30°の広がりに代えて用います。ボルト1本では必要です。
      # weld:                      # 取付け溶接。ガセットと骨組のすみ肉溶接。 {size, length, count}
    welds:                         # 補強溶接。部材1本あたり。auto は design で決めます。
      - at: gusset-edge            # 位置。 gusset-edge | brace-end | side
        size: 5                    # サイズ (mm)。
        length: 65                 # 溶接長さ (mm)。前面すみ肉の全長。
        # from:                    # 始点 (mm)。側面すみ肉。材端から測ります。
        # to:                      # 終点 (mm)。側面すみ肉。材端から測ります。
        # edge:                    # 縁。省略すると空いている縁。 upper | lower
      - {at: brace-end, size: 5, length: 65}
    # description:                 # 摘要。設計条件に印字する自由記述。
    # members: 1                   # 部材数。2 はガセットを挟む2丁合わせ。溶接も両方に行います。
    # method: reduced              # ボルト耐力の評価。溶接後の高力ボルトの耐力。もう一方も併記します。 reduced | aij-guide
    # overrides:                   # 係数の変更。未確認の規定の定数を置き換えます。 {front_factor, slip, bolt_shear, thread_area, ineffective_leg}
