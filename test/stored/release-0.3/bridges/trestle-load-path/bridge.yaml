# An unsealed example. There is no such bridge, and every input is invented.
format: 1
kind: timber-trestle
id: T-2
spans: [12 ft, 12 ft]
deck:
  ties: { width: 8 in, depth: 8 in, length: 10 ft, spacing: 12 in }
stringers: { perRail: 3, width: 10 in, depth: 18 in, continuity: simple, timber: &pine { species: southern pine, grade: select structural } }
bents:
  typical:
    corbels: { count: 6, width: 10 in, depth: 10 in, length: 4 ft, timber: *pine }
    cap: { width: 14 in, depth: 14 in, length: 13 ft }
    posts: { count: 5, width: 12 in, depth: 12 in, height: 6 ft, spacing: 30 in, timber: *pine }
    sill: { width: 14 in, depth: 14 in, length: 14 ft, timber: *pine }
    blocks: { count: 7, width: 12 in, depth: 8 in, length: 3 ft, timber: *pine }
    swayBraces: { width: 8 in, depth: 4 in }
    groundBelowCap: 7 ft
vehicles: [hopper-286k]
acceptedGaps:
  - { id: cap-timber, reason: The caps are checked by hand. }
inspection:
  - { bent: 2, member: post 2, damage: rot, loss: 30%, from: 1 ft, to: 3 ft, action: Wrap the post. }
  - { bent: 3, member: post 1, damage: hollow, shell: 4 in }
  - { span: 1, member: stringer 1, outOfService: severed }
repair:
  wrap: { fillerStress: 900 psi }
  materials: { fabric: As the example standard., resin: As the example standard., filler: As the example standard. }
