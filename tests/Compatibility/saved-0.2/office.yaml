project: {name: 2階建て事務所}
joints:
  - name: J1
    kind: beam-column
    description: 2G1 / 1C1
    beam: SH-600x250x12x22x13
    steel: SN490B
    column: BOX-400x400x19
    column_steel: BCR295
    web_weld: {size: 6}
    span: 6800
    count: 8
    places:
      - {floor: 2F, x_line: X1, y_line: Y1, girder: 2G1, x: 0, y: 0, z: 4200, far_x: 7200, far_y: 0}
      - {floor: 2F, x_line: X2, y_line: Y1, girder: 2G1, x: 7200, y: 0, z: 4200, far_x: 0, far_y: 0}
      - {floor: 2F, x_line: X2, y_line: Y1, girder: 2G1, x: 7200, y: 0, z: 4200, far_x: 14400, far_y: 0}
      - {floor: 2F, x_line: X3, y_line: Y1, girder: 2G1, x: 14400, y: 0, z: 4200, far_x: 7200, far_y: 0}
      - {floor: 2F, x_line: X1, y_line: Y2, girder: 2G1, x: 0, y: 6000, z: 4200, far_x: 7200, far_y: 6000}
      - {floor: 2F, x_line: X2, y_line: Y2, girder: 2G1, x: 7200, y: 6000, z: 4200, far_x: 0, far_y: 6000}
      - {floor: 2F, x_line: X2, y_line: Y2, girder: 2G1, x: 7200, y: 6000, z: 4200, far_x: 14400, far_y: 6000}
      - {floor: 2F, x_line: X3, y_line: Y2, girder: 2G1, x: 14400, y: 6000, z: 4200, far_x: 7200, far_y: 6000}
  - name: J2
    kind: beam-column
    description: G2 / 1C1
    beam: H-450x200x9x14
    steel: SN400B
    column: BOX-400x400x19
    column_steel: BCR295
    web_weld: {size: 6}
    span: 5600
    count: 7
    places:
      - {floor: 2F, x_line: X1, y_line: Y1, girder: 2G2, x: 0, y: 0, z: 4200, far_x: 0, far_y: 6000}
      - {floor: 2F, x_line: X1, y_line: Y2, girder: 2G2, x: 0, y: 6000, z: 4200, far_x: 0, far_y: 0}
      - {floor: 2F, x_line: X2, y_line: Y1, girder: 2G2, x: 7200, y: 0, z: 4200, far_x: 7200, far_y: 6000}
      - {floor: 2F, x_line: X2, y_line: Y2, girder: 2G2, x: 7200, y: 6000, z: 4200, far_x: 7200, far_y: 0}
      - {floor: 2F, x_line: X3, y_line: Y1, girder: 2G2, x: 14400, y: 0, z: 4200, far_x: 14400, far_y: 6000}
      - {floor: 2F, x_line: X3, y_line: Y2, girder: 2G2, x: 14400, y: 6000, z: 4200, far_x: 14400, far_y: 0}
      - {floor: 2F, x_line: X3, y_line: Y1, girder: 2CG1, x: 14400, y: 0, z: 4200, far_x: 16400, far_y: 0}
  - name: J3
    kind: beam-column
    description: RG1 / 2C1
    beam: H-500x200x10x16
    steel: SN400B
    column: BOX-350x350x16
    column_steel: BCR295
    web_weld: {size: 6}
    span: 6850
    count: 8
    places:
      - {floor: RF, x_line: X1, y_line: Y1, girder: RG1, x: 0, y: 0, z: 8000, far_x: 7200, far_y: 0}
      - {floor: RF, x_line: X2, y_line: Y1, girder: RG1, x: 7200, y: 0, z: 8000, far_x: 0, far_y: 0}
      - {floor: RF, x_line: X2, y_line: Y1, girder: RG1, x: 7200, y: 0, z: 8000, far_x: 14400, far_y: 0}
      - {floor: RF, x_line: X3, y_line: Y1, girder: RG1, x: 14400, y: 0, z: 8000, far_x: 7200, far_y: 0}
      - {floor: RF, x_line: X1, y_line: Y2, girder: RG1, x: 0, y: 6000, z: 8000, far_x: 7200, far_y: 6000}
      - {floor: RF, x_line: X2, y_line: Y2, girder: RG1, x: 7200, y: 6000, z: 8000, far_x: 0, far_y: 6000}
      - {floor: RF, x_line: X2, y_line: Y2, girder: RG1, x: 7200, y: 6000, z: 8000, far_x: 14400, far_y: 6000}
      - {floor: RF, x_line: X3, y_line: Y2, girder: RG1, x: 14400, y: 6000, z: 8000, far_x: 7200, far_y: 6000}
  - name: J4
    kind: beam-column
    description: G2 / 2C1
    beam: H-450x200x9x14
    steel: SN400B
    column: BOX-350x350x16
    column_steel: BCR295
    web_weld: {size: 6}
    span: 5650
    count: 4
    places:
      - {floor: RF, x_line: X1, y_line: Y1, girder: RG2, x: 0, y: 0, z: 8000, far_x: 0, far_y: 6000}
      - {floor: RF, x_line: X1, y_line: Y2, girder: RG2, x: 0, y: 6000, z: 8000, far_x: 0, far_y: 0}
      - {floor: RF, x_line: X3, y_line: Y1, girder: RG2, x: 14400, y: 0, z: 8000, far_x: 14400, far_y: 6000}
      - {floor: RF, x_line: X3, y_line: Y2, girder: RG2, x: 14400, y: 6000, z: 8000, far_x: 14400, far_y: 0}
unchecked_ends:
  - floor: RF
    x_line: X2
    y_line: Y1
    girder: RG2
    x: 7200
    y: 0
    z: 8000
    far_x: 7200
    far_y: 6000
    reason: pinned
  - floor: RF
    x_line: X2
    y_line: Y2
    girder: RG2
    x: 7200
    y: 6000
    z: 8000
    far_x: 7200
    far_y: 0
    reason: pinned
  - floor: 2F
    y_line: Y1
    girder: 2CG1
    x: 16400
    y: 0
    z: 4200
    far_x: 14400
    far_y: 0
    reason: no-steel-column
