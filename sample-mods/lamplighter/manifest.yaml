id: Lamplighter # Names the mod for good: maps and other players know it by this.
name: "Lamplighter"
author: "Groovebench"
description: "Adds the Lamplighter, an unarmed scout whose lantern heals an ally."
