id: KingOfTheHill
name: "King of the Hill"
author: "Groovebench"
description: "A game mode of triggers alone: hold the Hill, pay upkeep, earn bounties, get reinforcements."
