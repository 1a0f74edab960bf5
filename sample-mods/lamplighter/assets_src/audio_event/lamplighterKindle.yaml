actions:
  - type: play
    clips: [sfx/lamplighterKindle.ogg]
    group: sfx
    pitch: [0.95, 1.05]
    delay: 0.1
