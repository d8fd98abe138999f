# The wide-flange series at full strength: yosetsu design examples/splice-series.yaml -o designed.yaml
joints:
  - &splice {name: H100, section: H-100x100x6x8, kind: splice, steel: SS400, term: short, weld_efficiency: 0.8, flange_plate: auto, web_plate: auto}
  - {<<: *splice, name: H125, section: H-125x125x6.5x9}
  - {<<: *splice, name: H150, section: H-150x150x7x10}
  - {<<: *splice, name: H175, section: H-175x175x7.5x11}
  - {<<: *splice, name: H200, section: H-200x200x8x12}
  - {<<: *splice, name: H250, section: H-250x250x9x14}
  - {<<: *splice, name: H300, section: H-300x300x10x15}
  - {<<: *splice, name: H350, section: H-350x350x12x19}
  - {<<: *splice, name: H400, section: H-400x400x13x21}
