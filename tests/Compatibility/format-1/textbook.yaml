# The three worked examples of the textbook's section 3.7.3. The third is meant to fail.
format: 1
project: {name: 教科書の計算例, date: 2026-12-18}
joints:
  - name: 例1
    description: 板に差し込んだ鋼管。許容荷重は 358 kN。(Pipe slotted over a plate; it may carry 358 kN.)
    kind: weld
    code: aij
    steel: SM400
    joint: lap
    plates: [9, 12]  # these and the diameter are assumed; the stress does not depend on them
    welds:
      - {type: fillet, size: 7, ends: returned, pattern: {shape: slotted-pipe, length: 200, diameter: 139.8}}
    loads:
      - {name: P, Vx: 358}

  - name: 例2
    description: 完全溶込み溶接の片持ち板。152 N/mm²。(Bracket with a full-penetration weld.)
    kind: weld
    code: aij
    steel: SN400C
    joint: tee
    plates: [16, 22]
    welds:
      - {type: full, from: [0, -100], to: [0, 100]}
    loads:
      - {name: P, Vy: -40, at: [0, 0, 400]}

  - name: 例3
    description: 同じ板を両側すみ肉溶接としたもの。強度不足。(The same bracket with fillets; too weak.)
    kind: weld
    code: jra
    steel: SM400
    joint: tee
    plates: [16, 22]
    welds:
      - {type: fillet, size: 12, ends: returned, pattern: {shape: both-sides, length: 200}}
    loads:
      - {name: P, Vy: -40, at: [0, 0, 400]}
