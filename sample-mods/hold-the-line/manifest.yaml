id: HoldTheLine
name: "Hold the Line"
author: "Groovebench"
description: "A balance tweak: sturdier spearmen, dearer knights, and no dragons."
# Taken out of every map that uses the mod.
remove:
  unitClass: [dragon]
  commander: [nuru]
  faction: [guardian]
