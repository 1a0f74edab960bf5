import { playerLabel } from '../../pure/players.ts';
import { capitalise } from '../../pure/wording.ts';
import { change, unitChanges } from '../board/board-changes.ts';
import { unitName } from '../board/units.ts';
import type { Match } from './match.ts';

/** A verb can set off a death verb, whose changes are then told with its own. */
const inVerb = new WeakSet<Match>();

/** Logs what a verb's script did to units and gold. Fights, deaths and new units have lines of their own. */
export function tellingChanges(match: Match, runVerb: () => void): void {
  if (!match.host.keepsLog || inVerb.has(match)) {
    runVerb();
    return;
  }
  const { board } = match;
  const units = new Map(board.units.map((unit) => [unit.id, { ...unit }]));
  const purses = board.players.map(({ gold }) => gold);
  inVerb.add(match);
  try {
    runVerb();
  } finally {
    inVerb.delete(match);
  }
  for (const unit of board.units) {
    const changes = unitChanges(units.get(unit.id) ?? unit, unit, match, ['health', 'groove', 'owner', 'class']);
    if (changes.length > 0) match.log('play', `${capitalise(unitName(match, unit))}: ${changes.join(', ')}`);
  }
  for (const [id, { gold }] of board.players.entries())
    for (const line of change(`${playerLabel(id, board.players)}: gold`, purses[id], gold)) match.log('play', line);
}
