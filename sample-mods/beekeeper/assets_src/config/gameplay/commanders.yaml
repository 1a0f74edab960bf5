commanders:
  - id: melissa
    name: character_melissa_name
    title: character_melissa_title
    faction: apiary
    unitClassId: commander_melissa
    playable: true
    skinColour: typeII
    portrait:
      neutral: portraits/commanders/small/melissa_portrait_neutral.png
      happy: portraits/commanders/small/melissa_portrait_happy.png
      sad: portraits/commanders/small/melissa_portrait_sad.png
      extra: portraits/commanders/small/melissa_portrait_extra.png
    cutscenePortrait: portraits/commanders/big/melissa_portrait
    themeSong: music/hive_song
    selectionSound: melissaHum
    dialogueBoxVoice: ui/dialogue/textScroll
