name: 'Arena: Far Isles'
description: Islands, for ships and flyers. A sandbank joins the two largest.
weatherFrequency: always_sunny
incomeMultiplier: 1.5

terrain: |
  ....bsoosoob.
  ....bsoooosb.
  .=..ssorooosb
  .==.bbbbssroo
  bb..=====..bb
  oorssbbbb.==.
  bsoooross..=.
  .bsoooosb....
  .boosoosb....

# The second seat has as much more gold as makes up for the first move.
players:
  - { commander: mercia, gold: 700 }
  - { commander: mercia, gold: 1450 }

units:
  - { class: city, player: P1, at: [0, 0] }
  - { class: tower, player: P1, at: [2, 0] }
  - { class: hq, player: P1, at: [1, 1] }
  - { class: barracks, player: P1, at: [0, 2] }
  - { class: commander_mercia, player: P1, at: [2, 2] }
  - { class: port, player: P1, at: [4, 2] }
  - { class: city, player: P2, at: [12, 8] }
  - { class: tower, player: P2, at: [10, 8] }
  - { class: hq, player: P2, at: [11, 7] }
  - { class: barracks, player: P2, at: [12, 6] }
  - { class: commander_mercia, player: P2, at: [10, 6] }
  - { class: port, player: P2, at: [8, 6] }
  - { class: water_city, player: neutral, at: [8, 0] }
  - { class: water_city, player: neutral, at: [4, 8] }
  - { class: city, player: neutral, at: [12, 0] }
  - { class: city, player: neutral, at: [0, 8] }
  - { class: city, player: neutral, at: [2, 4] }
  - { class: city, player: neutral, at: [10, 4] }
