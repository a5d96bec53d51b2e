# An unsealed example. There is no such bridge, and every input is invented.
format: 1
kind: timber-pile-bent
code: aashto-lrfr
id: B-2
spans: [20 ft, 20 ft]
lanes: 2
bearingEccentricity: 3.5 in
evaluation: { condition: poor, adtt: 40 }
deck:
  width: 22 ft
  roadway: 21 ft
  weight: 60 psf
  stringers: { count: 6, spacing: 48 in, width: 8 in, bearingLength: 7 in }
cap:
  width: 14 in
  depth: 16 in
  length: 22 ft
  E: 1600 ksi
  unitWeight: 50 pcf
  service: wet
  timber: { Fb: 1600 psi, Fv: 170 psi, Fcp: 625 psi }
  factors: { Ci: 0.8 }
piles:
  count: 5
  spacing: 5 ft
  diameter: 13 in
  exposedLength: 10 ft
  depthToFixity: 4 ft
  timber: { Fc: 1100 psi, Fb: 2450 psi, Emin: 660 ksi, E: 1250 ksi }
  geotechnicalCapacity: 60 kip
  reading: report
vehicles: [type-3]
inspection: findings.csv
repair: { replace: pile 4 }
