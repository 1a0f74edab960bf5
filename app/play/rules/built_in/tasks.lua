local Resumable = require "wargroove/resumable"

return { start = Resumable.run }
