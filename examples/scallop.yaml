joints:
  - name: S1 推定式
    kind: scallop
    section: BH-332x150x9x16
    radius: 35
    moment: 30
    shear: 40
    cycles: 1000000
    years: 50

  - name: S2 実測
    kind: scallop
    section: BH-332x150x9x16
    radius: 35
    moment: 40
    shear: 80
    cycles: 500000
    gauges: {at_4mm: 100, at_10mm: 82}

  - name: S3 計測記録
    kind: scallop
    section: BH-332x150x9x16
    radius: 35
    years: 10
    record: {file: record.csv, at_4mm: gap 4mm, at_10mm: gap 10mm, hours: 1}
