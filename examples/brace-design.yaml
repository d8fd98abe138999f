# yosetsu design examples/brace-design.yaml -o designed.yaml
joints:
  - name: V1
    kind: brace
    section: L-75x75x6
    steel: SS400
    bolts: {grade: F10T, size: M16, count: 2, pitch: 60, end: 40}
    gusset: {t: 9, end: 40, width: 250}
    welds: auto

  - name: V2
    kind: brace
    section: L-90x90x7
    steel: SS41
    bolts: {grade: rivet, diameter: 19, hole: 20.5, tensile_strength: 330, count: 3, pitch: 60, end: 40}
    gusset: {t: 9, end: 50, width: 300}
    welds: auto
