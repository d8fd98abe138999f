project: {name: 第2倉庫, number: S-002}
joints:
  # 応力表から読む
  - name: G1
    kind: member-end
    code: aij
    steel: SN400B
    section: H-400x200x8x13
    support: {t: 19}
    weld: {type: full}
    web_weld: {type: fillet, size: 7}
    scallop: 35
    moment: flanges
    loads: {file: forces.csv, member: G1}
  - name: B1
    kind: weld
    code: aij
    steel: SN400B
    joint: tee
    plates: [12, 19]
    welds:
      - {type: fillet, size: 9, ends: returned, pattern: {shape: both-sides, length: 250}}
    loads:
      - {name: G+P, Vy: -60, at: [0, 0, 150]}
      - {name: G+P+K, term: short, Vy: -90, N: 40, at: [0, 0, 150]}
  - name: B2
    kind: member-end
    code: aws
    steel: SS400
    weld_metal: E70
    section: PL-12x250
    support: {t: 19}
    weld: {type: fillet, size: 8}
    loads:
      - {Q: 60, e: 15cm}
  - name: B3
    kind: member-end
    code: aisc-asd
    steel: A36
    weld_metal: E70
    section: PL-12x250
    support: {t: 19}
    weld: {type: fillet, size: 8}
    loads:
      - {Q: 60, e: 150}
  - name: V1
    kind: gusset
    code: aij
    steel: SS400
    section: L-75x75x6
    members: 2
    gusset: {t: 9, width: 300}
    weld: {size: 6, heel: 235, toe: 90}
    full_strength: true
    loads:
      - {term: short, N: 280}
  - name: V2
    kind: gusset
    code: en1993
    steel: S460
    section: P-101.6x4.2
    gusset: {t: 12}
    weld: {size: 5, length: 200}
    loads:
      - {N: 400}
  - name: V3
    kind: gusset
    code: aisc-lrfd
    steel: A36
    weld_metal: E70
    section: L-75x75x6
    gusset: {t: 9}
    weld: {size: 4, length: 150}
    loads:
      - {N: 90}
  - name: 主桁
    kind: built-up
    code: jra-2017
    steel: SM490Y
    section: BH-1500x400x11x25
    weld: {size: 8}
    loads:
      - {name: 支点, Q: 1100}
      - {name: 中央, Q: 300, M: 3400, factors: [0.9, 1, 1]}
  - name: S1
    kind: splice
    section: H-125x125x6.5x9
    steel: SS400
    term: short
    flange_plate: {t: 9, width: 90, length: 130, size: 6}
    web_plate: {t: 9, side: 40, size: 6}
  - name: V4
    kind: brace
    section: FB-9x65
    steel: SS400
    bolts: {grade: F10T, size: M20, count: 3, pitch: 60, end: 40}
    gusset: {t: 9, end: 40, width: 250}
    welds:
      - {at: gusset-edge, size: 4, length: 55}
  - {name: F1, kind: fatigue, class: E, record: {file: record.csv, column: flange, repeats: 500000}}
  - name: F2
    kind: scallop
    section: BH-332x150x9x16
    radius: 35
    moment: 30
    shear: 40
    cycles: 1000000
    years: 50
  - name: O1
    kind: oblique-fillet
    angle: 50
    weld_metal: 430
    acute: {size: 10, length: 200}
    obtuse: {size: 16, length: 200}
    demand: 300
    safety_factor: 2.5
  - name: P1
    kind: partial-penetration
    inclination: 30
    depth: 8
    reinforcing_fillet: 6
    length: 200
    count: 2
    weld_metal: 430
    demand: 400
    safety_factor: 2.5
  - name: K1
    kind: groove
    joint: butt
    thickness: 28
    groove: {shape: X, depth: 16, angle: 60, other_depth: 9, other_angle: 90, root_gap: 3, back_gouging: true}
  - name: G1-C1
    kind: beam-column
    beam: H-600x200x11x17
    steel: SN400B
    column: BOX-400x400x19
    column_steel: BCR295
    web_weld: {size: 6}
    span: 6400
    shear: 180
