# A verb names a colour by the end of these names, and the game picks the biome's.
colours:
  grid_grass_honey_outline: "#f0a909"
  grid_desert_honey_outline: "#835018"
  grid_ice_honey_outline: "#f0a909"
  grid_volcano_honey_outline: "#fae47b"
