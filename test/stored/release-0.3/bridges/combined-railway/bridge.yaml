# An unsealed example. There is no such bridge, and every input is invented.
format: 1
kind: combined
id: C-2
line: Example line
milepost: 7.4
speed: 25 mph
vehicles:
  - { id: grain, name: Example grain car, weight: "263,000 lb", length: 58 ft, truckCenters: 45 ft, axleCount: 4, axleSpacing: 5'-10", units: 3 }
  - id: local
    train: [{ vehicle: gp38, units: 1 }, { vehicle: grain, units: 2 }]
inspection: findings.csv
parts:
  - name: Approach
    kind: timber-trestle
    carries: Main span
    spans: [11 ft, 10 ft]
    deck:
      ties: &ties { width: 8 in, depth: 8 in, length: 10 ft, spacing: 14 in }
    stringers: { perRail: 3, width: 10 in, depth: 18 in, continuity: simple, timber: &pine { species: southern pine, grade: select structural } }
    bents:
      typical:
        cap: { width: 16 in, depth: 16 in, length: 14 ft, timber: *pine }
        posts: { count: 6, diameter: 15 in, height: 8 ft, spacing: 22 in, timber: *pine }
        sill: none
    repair:
      actions:
        - { member: span 2 stringer 1, action: helper, jacked: true, reason: The track stays in place. }
        - { member: bent 2 post 3, action: posting, reason: The pile is sound below the rot. }
  - name: Main span
    kind: steel-deck-girder
    spans: [30 ft]
    deck:
      ties: { <<: *ties, depth: 10 in }
    fatigueWaiver: { annualTonnage: 1, worstDetail: D }
    rivets: { shear: 13.5 ksi, bearing: 27 ksi, maximum: { shear: 18 ksi, bearing: 36 ksi } }
    girders:
      count: 2
      spacings: [6 ft]
      steel: open-hearth
      construction: riveted
      unbracedLength: 7.5 ft
      stiffenerSpacing: 36 in
      weightAllowance: 15%
      bearingPlateWidth: 20 in
      trackCenter: 3 ft
      section:
        web: { depth: 48 in, thickness: 1/2 in }
        angles: { uprightLeg: 6 in, outstandingLeg: 6 in, thickness: 3/4 in }
        bottomAngles: { uprightLeg: 6 in, outstandingLeg: 6 in, thickness: 7/8 in }
        holes: { diameter: 1 in, flange: 0, web: 1 }
      flangeRivets: { diameter: 7/8 in, pitch: 3 in, ends: [{ length: 8 ft, pitch: 2 in }], wheelSpread: 3 ft }
      bearingStiffeners: { pairs: 2, width: 5 in, thickness: 1/2 in, clip: 1 in, webBeyond: 6 in, rivets: { diameter: 7/8 in, count: 24 } }
    repair:
      actions:
        - member: span 1 girder 2
          action: cover-plate
          plates: [{ flange: bottom, width: 12.5 in, thickness: 3/4 in, from: 1 ft, to: 29 ft }]
          bolts: { diameter: 7/8 in, hole: 1 in, perRow: 2, pitch: 3 in, capacity: 10 kip, reuseHoles: false }
          jacked: true
