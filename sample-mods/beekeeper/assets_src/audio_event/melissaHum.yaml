actions:
  - type: play
    clips: [sfx/melissaHum1.ogg, sfx/melissaHum2.ogg]
    group: voice
