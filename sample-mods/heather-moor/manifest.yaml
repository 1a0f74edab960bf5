id: HeatherMoor
name: "Heather Moor"
author: "Groovebench"
description: "A terrain of heather, a moorland biome, and a palette with mossy neutral buildings."
overwritesPalette: true # The palette in image/palettes replaces the game's, for all of its art.
