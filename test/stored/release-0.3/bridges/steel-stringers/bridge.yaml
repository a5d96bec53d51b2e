# An unsealed example. There is no such bridge, and every input is invented.
format: 1
kind: steel-stringer
code: aashto-lrfr
id: S-3
spans: [40 ft]
lanes: 2
deck: { type: concrete, thickness: 7 in, composite: true, strength: 4 ksi, modularRatio: 8, width: 24 ft, roadway: 22 ft, railing: 100 plf }
shapes: shapes.csv
girders:
  count: 4
  spacing: 6.5 ft
  steel: { Fy: 36 ksi, Fu: 58 ksi }
  section: { name: W30x131, edition: ASD7 }
  coverPlates: [{ flange: bottom, width: 10 in, thickness: 1/2 in, from: 8 ft, to: 32 ft }]
  coverPlateFastening: welded
  developmentLength: 18 in
  unbracedLength: 0 ft
  Cb: 1
  bearingLength: 8 in
  bearingStiffeners: true
  weightAllowance: 5%
evaluation: { condition: good, adtt: 200 }
vehicles:
  - type-3
  - { id: hauler, axles: [20 kip, 40 kip, 40 kip], spacings: [14 ft, 5 ft], use: permit, permit: escorted }
  - { id: owner-design, axles: [8 kip, 32 kip], spacings: [14 ft], use: design, lane: { load: 640 plf, forMoment: 18 kip, forShear: 26 kip } }
inspection:
  date: 2026-05-12
  findings:
    - { member: span 1 girder 1, damage: corrosion, place: web, thicknessLost: 1/8 in, damageWidth: 3 in, above: 0 in, from: 38 ft, to: 40 ft }
