en-GB:
  terrain_name_heather: Heather
  terrain_description_heather: "Thick, springy growth. It shelters those on foot, and slows hooves and wheels."
  biome_name_moor: Moorland
