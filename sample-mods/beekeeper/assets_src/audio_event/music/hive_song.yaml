actions:
  - type: play
    clips:
      - music/hive_song.ogg
    group: music
    loop: true
