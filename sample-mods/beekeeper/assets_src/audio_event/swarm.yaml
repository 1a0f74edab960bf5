# Two actions make one sound: the buzz, and her hum a moment later.
actions:
  - type: play
    clips: [sfx/swarm.ogg]
    group: sfx
    pitch: [0.9, 1.1]
  - type: play
    clips: [sfx/melissaHum1.ogg, sfx/melissaHum2.ogg] # One is picked at random.
    group: voice
    delay: 0.3
    volume: [0.6, 0.7]
