name: 'Arena: Far Isles'
description: Islands, for ships and flyers. A sandbank joins the two largest.
weatherFrequency: always_sunny

terrain: |
  ....bsoosoosb..
  ....bsooooosb..
  .=..ssorooossbb
  .=..bssssssooos
  .==..bbbbssoroo
  bb.F.=====.F.bb
  oorossbbbb..==.
  sooossssssb..=.
  bbssoooross..=.
  ..bsooooosb....
  ..bsoosoosb....

players:
  - { commander: mercia, gold: 700 }
  - { commander: mercia, gold: 1100 }

units:
  - { class: city, player: P1, at: [0, 0] }
  - { class: tower, player: P1, at: [2, 0] }
  - { class: hq, player: P1, at: [1, 1] }
  - { class: barracks, player: P1, at: [0, 2] }
  - { class: commander_mercia, player: P1, at: [2, 2] }
  - { class: port, player: P1, at: [4, 2] }
  - { class: city, player: P1, at: [0, 3] }
  - { class: city, player: P2, at: [14, 10] }
  - { class: tower, player: P2, at: [12, 10] }
  - { class: hq, player: P2, at: [13, 9] }
  - { class: barracks, player: P2, at: [14, 8] }
  - { class: commander_mercia, player: P2, at: [12, 8] }
  - { class: port, player: P2, at: [10, 8] }
  - { class: city, player: P2, at: [14, 7] }
  - { class: water_city, player: neutral, at: [8, 0] }
  - { class: water_city, player: neutral, at: [6, 10] }
  - { class: city, player: neutral, at: [13, 0] }
  - { class: city, player: neutral, at: [1, 10] }
  - { class: city, player: neutral, at: [14, 1] }
  - { class: city, player: neutral, at: [0, 9] }
  - { class: water_city, player: neutral, at: [9, 3] }
  - { class: water_city, player: neutral, at: [5, 7] }
  - { class: city, player: neutral, at: [4, 4] }
  - { class: city, player: neutral, at: [10, 6] }
