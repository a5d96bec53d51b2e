# An unsealed example. There is no such bridge, and every input is invented.
format: 1
kind: steel-fatigue
id: F-2
steel: { Fy: 50 ksi, Fu: 65 ksi }
enduranceLimit: 14 ksi
traffic: { perDay: 800, age: 40 yr }
details:
  - id: web-gap
    category: C'
    cycles: [{ range: 20 ksi, count: 1 }]
    principalStress: { mean: 18 ksi, amplitude: 12 ksi }
    retrofit: { method: prestressed-cfrp, webThickness: 0.5 in, width: 2 in, standoff: 0.5 in, strip: { width: 2 in, thickness: 0.05 in, strength: 400 ksi, length: 18 in } }
repair:
  prices: { source: Invented for this example, laborer: $65/h, laminate: $9/ft^2, repairHours: { fatigue-strip: 10 h } }
