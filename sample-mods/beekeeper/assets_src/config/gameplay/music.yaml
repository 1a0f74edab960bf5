music:
  - id: hive_song
    name: music_name_hive_song
    audioEvent: music/hive_song
    availableOnMap: true
