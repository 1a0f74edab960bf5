/** What `test` reports under. docs/rules.md lists them with those of `check`. */
export const PLAY_RULES = {
  'script-error': 'A script that fails while the mod is played.',
  'endless-script': 'A script that loops or waits for ever, or takes ever more memory.',
  'unusable-verb': 'A verb that no legal play could use.',
  'seen-desync': "A match that went differently on another player's computer.",
  'lost-on-load': 'A match that went differently once it was saved and loaded.',
  'stacked-units': 'A script that leaves two units on one tile.',
  'unit-cannot-stand': 'A script that leaves a unit on terrain where it cannot stand.',
  'effect-is-gone': 'A script that uses the id of an effect that no longer exists.',
  'impossible-ai-order': 'An order from generateOrders that cannot be carried out.',
  'fog-leak': 'A verb whose menu entry or targets give away units that fog hides.',
  'needs-default-triggers': 'A script that fails on a map without the four triggers that a new map has.',
  'misread-argument': 'A value that the game silently takes for another, or ignores.',
  'unknown-at-run-time': 'A name that a script builds while it runs, and that neither the mod nor the game has.',
  'leaves-the-game': 'A script that reaches for files or programs.',
  inconclusive: 'Something that the sandbox lacks, so that part of the mod was not played.',
};

export type PlayRule = keyof typeof PLAY_RULES;
