cutscene_vfx:
  - id: swarm
    path: fx/swarm

cutscene_props:
  - id: beehive
    path: backgrounds/props/beehive

cutscene_backgrounds:
  - id: meadow
    spritesheet: backgrounds/meadow
    background: meadow_far # The tags of meadow.ase.
    foreground: meadow_near
