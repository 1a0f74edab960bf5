version: 1
game: wargroove-2
