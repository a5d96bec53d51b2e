source: Invented for this example
timber: $4.00/fbm
laborer: $65/h
replacementHours: { stringer: 16 h, post: 24 h, deck: 2 h, girder: 40 h }
repairHours: { helper: 12 h, frp-posting: 20 h, posting: 16 h, cover-plate: 60 h, hss: 8 h, cfrp: 8 h, lag-bolts: 4 h, fatigue-strip: 10 h }
shoring: $1,200
steel: $3/lb
fastener: $15
laminate: $9/ft^2
mortar: $8/gal
contingency: 15%
