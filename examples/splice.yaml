joints:
  - name: H125
    description: ヒロセ株式会社の計算書と同じ継手。(The splice of the published sheet.)
    kind: splice
    section: H-125x125x6.5x9
    steel: SS400
    term: short
    weld_efficiency: 0.8
    flange_plate: {t: 9, width: 90, length: 130, size: 6}
    web_plate: {t: 9, side: 40, size: 6}

  - name: G1
    description: 設計応力と長方形のウェブ添接板。(Design forces, and a rectangular web plate.)
    kind: splice
    section: H-400x200x8x13
    steel: SN400B
    forces: {N: 100, M: 120, Q: 90}
    flange_plate: {t: 9, width: 150, length: 400, size: 8}
    web_plate: {t: 6, height: 200, length: 160, size: 6}
