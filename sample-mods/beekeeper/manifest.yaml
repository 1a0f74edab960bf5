id: Beekeeper
name: "The Beekeeper"
author: "Groovebench"
description: "A full commander with her groove, faction, triggers, cutscene effects and music, in English and German."
