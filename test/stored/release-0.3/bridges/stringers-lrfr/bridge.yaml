# An unsealed example. There is no such bridge, and every input is invented.
format: 1
kind: timber-stringer
code: aashto-lrfr
id: S-2
spans: [24 ft]
lanes: 2
deck:
  type: glulam-panel
  thickness: 5.125 in
  width: 22 ft
  roadway: 21 ft
  railing: 30 plf
  timber: { Fb: 1500 psi, Fv: 180 psi }
  factors: { Ci: 0.8 }
girders:
  type: glulam
  service: wet
  count: 6
  spacing: 48 in
  width: 8.75 in
  depth: 27 in
  notch: 1 in
  bearingLength: 9 in
  timber: { Fb: 2400 psi, Fv: 265 psi, Fcp: 650 psi, E: 1800 ksi }
evaluation: { condition: fair, adtt: 100 }
vehicles:
  - type-3
  - ev2
  - { id: crane, axles: [24 kip, 36 kip, 36 kip], spacings: [9 ft, 5 ft], use: permit, permit: single-trip }
inspection: findings.csv
repair:
  actions:
    - { member: span 1 girder 2, action: replace }
    - { member: span 1 girder 5, action: monitor, reason: The rot is dry. }
