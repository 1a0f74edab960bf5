-- The board has already cut the move short.
return require("wargroove/verb"):new()
