format: 1
firm: Example firm
owner: Example owner
project: Example road
notice: Example package, unsealed. Not for use in operating any bridge.
preparer: { name: Example preparer, date: 2026-12-19 }
checker: { name: Example checker, date: 2026-12-20 }
engineer: { name: Example engineer, license: Not licensed }
revisions:
  - { revision: A, date: 2026-12-21, description: Sample of release 0.3, by: Example preparer }
agency:
  posting:
    level: inventory
    equation: proportional
    closeBelow: 5 ton
    roundDownTo: 5 ton
    sign:
      - { legend: Single unit, vehicles: [type-3] }
      - { legend: Combination, vehicles: [type-3s2] }
  lrfr:
    loadFactors: { DC: 1.3, DW: 1.55, inventory: 1.8, operating: 1.4, legal: 1.5, emergency: 1.35, permit: 1.45 }
    conditionFactors: { good: 0.98, fair: 0.9, poor: 0.85 }
