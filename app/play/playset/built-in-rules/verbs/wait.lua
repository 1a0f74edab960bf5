return require("wargroove/verb"):new()
