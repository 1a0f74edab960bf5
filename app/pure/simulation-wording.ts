/** Every report of a simulation says this. */
export const DISCLAIMER =
  "These matches were played by Groovebench's own computer player, not by the game's. They are evidence, and no proof of how people will play.";
