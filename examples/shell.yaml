joints:
  - name: G1
    description: 支間 2 m の桁のウェブスカラップ。(A web scallop in a girder of 2 m span.)
    kind: scallop
    method: shell
    section: BH-332x150x9x16
    radius: 35
    span: {length: 2000, load: 400, position: 500}
    cycles: 10000

  - name: G2
    description: 載荷点直下の交差板。(A crossing plate under the load.)
    kind: scallop
    method: shell
    section: BH-332x150x9x16
    radius: 30
    crossing_plate: {t: 9, under_load: true}
    weld_size: 6
    moment: 50
    shear: 50
    cycles: 200000
