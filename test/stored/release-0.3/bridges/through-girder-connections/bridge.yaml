# An unsealed example. There is no such bridge, and every input is invented.
format: 1
kind: steel-through-girder
id: G-2
spans: [36 ft]
speed: 25 mph
deck:
  ballast: { depth: 15 in, width: 13 ft, tieLength: 8'-6" }
  floorWeight: 400 plf
panels: 3
rivets: { shear: 13.5 ksi, bearing: 27 ksi, maximum: { shear: 18 ksi, bearing: 36 ksi } }
stringers:
  count: 4
  spacings: [2'-6", 3 ft, 2'-6"]
  distribution: lever-rule
  steel: &steel { name: A36, Fy: 36 ksi }
  construction: rolled
  unbracedLength: 6 ft
  weightAllowance: 5%
  section: { depth: 24 in, webThickness: 1/2 in, flangeWidth: 9 in, flangeThickness: 7/8 in }
  endConnection: { diameter: 7/8 in, webRivets: 6, supportRivets: 12, angleThickness: 1/2 in, angleLength: 18 in }
floorbeams:
  steel: *steel
  construction: rolled
  unbracedLength: 3 ft
  weightAllowance: 5%
  section: { depth: 33 in, webThickness: 3/4 in, flangeWidth: 15 in, flangeThickness: 1.25 in }
  endConnection: { diameter: 7/8 in, webRivets: 9, supportRivets: 18, angleThickness: 1/2 in, angleLength: 27 in }
girders:
  spacing: 16 ft
  steel: *steel
  construction: welded
  unbracedLength: 12 ft
  stiffenerSpacing: 48 in
  weightAllowance: 10%
  section: { depth: 60 in, webThickness: 5/8 in, flangeWidth: 16 in, flangeThickness: 1.25 in, bottomFlange: { width: 18 in, thickness: 1.25 in } }
fatigueWaiver: { annualTonnage: 2, worstDetail: C }
vehicles: [hopper-286k]
inspection: findings.csv
repair:
  actions:
    - { member: span 1 girder 1, action: monitor, reason: The leak has been stopped. }
