# 開先。単位のない数値は mm、kN、kN·m、N/mm²、度です。1.2cm や 10 tf のように単位も書けます。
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
  - kind: groove                   # weld | splice | brace | fatigue | scallop | oblique-fillet | partial-penetration | groove
    name: J1                       # 名称。継手の符号。ファイル内で重複できません。
    joint: tee                     # 継手形式。butt、tee、cruciform、corner のいずれか。 butt | tee | cruciform | corner | lap | cover-plate | edge
    thickness: 19                  # 板厚 (mm)。開先をとる板の厚さ。
    groove:                        # 開先。auto は design で選びます。
      shape: bevel                 # 開先形状。 I | V | bevel | J | U | X | K | double-J | double-U
      depth: 17                    # 開先深さ (mm)。I形以外で必要です。
      angle: 35                    # 開先角度 (°)。開きの全角。I形以外で必要です。
      root_gap: 7                  # ルート間隔 (mm)。
      backing: true                # 裏当て金。 true | false
      # other_depth:               # 反対側の開先深さ (mm)。両面開先。省略すると depth と同じ。
      # other_angle:               # 反対側の開先角度 (°)。両面開先。省略すると angle と同じ。
      # root_radius:               # ルート半径 (mm)。J形と U形で必要です。
      # back_gouging: false        # 裏はつり。裏当て金も裏はつりもなければ部分溶込みです。 true | false
    load: tension                  # 荷重の種類。指定すると部分溶込みの可否を判定します。 tension | compression | shear | repeated
    # description:                 # 摘要。設計条件に印字する自由記述。
    # process: gmaw                # 溶接方法。 smaw | gmaw | fcaw | saw
    # position: flat               # 溶接姿勢。 flat | horizontal | vertical | overhead
    # back_access: true            # 裏側からの施工。裏はつりと裏溶接ができるか。 true | false
    # code: aij                    # 設計規準。部分溶込みの制限に用います。 aij | jra | aws
    # reinforcement:               # 余盛高さ (mm)。指定すると限度と比べ、溶着量を別に示します。
    # reinforcement_limit:         # 余盛高さの限度 (mm)。省略すると AWS の 3.2 mm、削除する場合は 0.8 mm。
    # flush: false                 # 余盛の削除。 true | false
    # field: false                 # 現場溶接。溶接記号に旗を付けます。 true | false
