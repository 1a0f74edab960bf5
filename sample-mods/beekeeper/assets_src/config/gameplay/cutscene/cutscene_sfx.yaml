cutscene_sfx:
  - id: swarm
    path: swarm
