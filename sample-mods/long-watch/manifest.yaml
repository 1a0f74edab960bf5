id: LongWatch
name: "Long Watch"
author: "Groovebench"
description: "For Wargroove 2: archers and dogs see further in the fog."
