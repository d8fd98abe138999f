# Common joints, most of them from ready patterns. Bare numbers are mm, kN and kN·m.
format: 1
project:
  name: ○○倉庫 新築工事
  number: S-001
  date: 2026-12-18
joints:
  - name: B1 ブラケット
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

  - name: G1 片持ち梁
    kind: weld
    code: aij
    steel: [SS400, SN490B]
    joint: tee
    plates: [12, 22]
    welds:
      - {type: fillet, size: 7, pattern: {shape: around, section: H-294x200x8x12}}
    loads:
      - {name: G+P, Vy: -45, Mx: 36}
      - {name: G+P+W, term: short, Vx: 8, Vy: -45, Mx: 36, My: 6}

  - name: P1 鋼管柱脚
    kind: weld
    code: aij
    steel: [STK400, SS400]
    joint: tee
    plates: [8.2, 16]
    weld_efficiency: 0.9
    welds:
      - {type: fillet, size: 8, pattern: {shape: around, section: P-216.3x8.2}}
    loads:
      - {name: G+W, term: short, Vy: -100, Mx: 20, Mz: 10}

  - name: L1 偏心のある重ね板
    kind: weld
    code: jra
    steel: SM490Y
    joint: lap
    plates: [12, 16]
    welds:
      - {type: fillet, size: 9, from: [150, 250], to: [0, 250]}
      - {type: fillet, size: 9, from: [0, 250], to: [0, 0]}
      - {type: fillet, size: 9, from: [0, 0], to: [150, 0]}
    loads:
      - {name: D+L, Vy: -10 tf, at: [280, 125, 0]}
