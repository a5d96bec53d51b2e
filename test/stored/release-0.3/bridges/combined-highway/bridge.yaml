# An unsealed example. There is no such bridge, and every input is invented.
format: 1
kind: combined
code: aashto-asr
id: C-1
name: Example crossing
line: Example road
milepost: 1.2
orientation: { ahead: east, mileposts: increasing, numberedFrom: left }
lanes: 2
skew: 10 deg
units: { system: us, stress: ksi, force: kip, lineLoad: plf, size: in, deflection: in }
vehicles: [type-3]
inspection: { date: 2026-04-21, by: Example inspector, findings: findings.csv }
record:
  location: An invented county
  yearBuilt: 1961
  materials: Treated timber
  edition: Example edition
  inspectionDate: 2026-04-21
  inspectionLimits: The piles were sounded above the ground only.
snbi: { bridgeNumber: EX0001, designLoad: H15, designMethod: ASD, ratingDate: 2026-05-01, routinePermitLoads: C }
repair:
  prices: prices.yaml
  materials: { timber: As the example standard., preservative: As the example standard., bolts: As the example standard., shims: As the example standard. }
  traffic: The road is closed during the work.
acceptedGaps:
  - { id: bent-1.earth-pressure, reason: A separate wall holds the fill. }
parts:
  - name: Bent 1
    kind: timber-pile-bent
    carries: Main span
    bearingEccentricity: 3.5 in
    cap: { width: 14 in, depth: 16 in, length: 20 ft, E: 1600 ksi, unitWeight: 50 pcf, timber: { Fb: 1600 psi, Fv: 170 psi, Fcp: 625 psi } }
    piles:
      count: 5
      spacing: 4'-6"
      diameter: 13 in
      exposedLength: 8 ft
      depthToFixity: 4 ft
      timber: { Fc: 1100 psi, Fb: 2450 psi, Emin: 660 ksi, E: 1250 ksi }
      geotechnicalCapacity: 50 kip
      reading: lower
    repair:
      method: frp-posting
      pile: 1
      frp: { modulus: 1800 ksi, layerThickness: 0.025 in }
  - name: Main span
    kind: timber-stringer
    spans: [15 ft]
    deck: { type: plank, thickness: 4 in, plankWidth: 12 in, width: 19 ft, roadway: 18 ft, railing: 25 plf, timber: { Fb: 1500 psi, Fv: 180 psi } }
    girders:
      count: 10
      spacing: 24 in
      width: 8 in
      depth: 16 in
      bearingLength: 7 in
      timber: { Fb: 1600 psi, Fv: 95 psi, Fcp: 625 psi, E: 1600 ksi }
    repair:
      actions:
        - { member: girder 4, action: helper, reason: The deck stays in place. }
