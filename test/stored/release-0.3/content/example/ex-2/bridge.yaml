# An unsealed example. There is no such bridge, and every input is invented.
format: 1
kind: steel-stringer
code: aashto-lrfr
id: EX-2
name: Example bridge
line: Example road
milepost: 2.5
spans: [32 ft]
lanes: 1
deck: { type: corrugated-steel, thickness: 4 in, weight: 45 psf, width: 14 ft, roadway: 13 ft, railing: 25 plf }
shapes: ../../_shared/shapes.csv
girders:
  count: 5
  spacing: 36 in
  steel: { Fy: 33 ksi, Fu: 60 ksi }
  section: W21x61
  unbracedLength: 8 ft
  bearingLength: 8 in
  weightAllowance: 5%
evaluation: { condition: fair, adtt: 40 }
vehicles: [type-3, type-3s2]
inspection: findings.csv
repair:
  actions:
    - { member: span 1 girder 3, action: replace }
