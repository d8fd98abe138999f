# yosetsu design examples/weld-design.yaml -o designed.yaml
joints:
  - name: B1
    kind: weld
    code: aij
    steel: SN400B
    joint: tee
    plates: [12, 19]
    welds:
      - {type: fillet, size: auto, ends: returned, pattern: {shape: both-sides, length: 250}}
    loads:
      - {name: G+P, Vy: -60, at: [0, 0, 150]}

  - name: G1
    kind: weld
    code: aij
    steel: SS400
    joint: tee
    plates: [13, 22]
    welds:
      - {type: fillet, size: auto, pattern: {shape: around, section: H-400x200x8x13, part: flanges}}
      - {type: fillet, size: auto, pattern: {shape: around, section: H-400x200x8x13, part: web}}
    loads:
      - {name: G+P+K, term: short, Vy: -120, Mx: 150}
