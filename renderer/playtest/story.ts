// A match in a player's words. The engine's own lines are a scripter's: they have ids, and tell of every sound.
import type { MatchEvent } from '../../app/play/board/events.ts';
import type { BoardView } from '../../app/play/players/live/board-view.ts';
import type { LogEntry, PlayedStep } from '../../app/play/players/live/outcome.ts';
import { nameAndId } from '../../app/pure/names.ts';
import { playerLabel } from '../../app/pure/players.ts';
import { capitalise, countOf, listOf, withArticle } from '../../app/pure/wording.ts';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';
import { PLAIN_VERBS } from '../board/motion.ts';
import { nameAmong } from '../board/piece-names.ts';

type Players = readonly { colour: string }[];

/** These say all that the order before them would. */
const DEEDS: MatchEvent['type'][] = ['fight', 'capture'];

export const isSoundOrAnimation = ({ kind }: LogEntry): boolean => kind === 'sound' || kind === 'animation';

export function withoutIds(text: string, { classes, verbs, terrains }: Pieces): string {
  return [...classes, ...verbs, ...terrains].reduce(
    (left, piece) => left.replaceAll(nameAndId(piece), () => piece.name),
    text,
  );
}

/** An order and what it led to become one entry. Sounds and animations stay only for verbs such as grooves and a mod's own. */
export function storyOf(log: readonly LogEntry[], pieces: Pieces, players: Players): LogEntry[] {
  const plain = log.map((entry) =>
    entry.kind === 'play' || entry.cause ? { ...entry, text: withoutIds(entry.cause ?? entry.text, pieces) } : entry,
  );
  const [order, ...others] = plain.filter(({ event }) => event?.type === 'order');
  if (order?.event?.type !== 'order' || others.length > 0) return plain;
  const { verb, unit } = order.event;
  const actor = playerLabel(unit.playerId, players);
  const after = plain.slice(plain.indexOf(order) + 1);
  const aftermath = after.findIndex(({ kind, event }) => kind === 'trigger' || event?.type === 'end');
  const results = after.slice(0, aftermath < 0 ? undefined : aftermath).filter(({ kind }) => kind === 'play');
  const first = results.find(({ event }) => event);
  const recruit = verb === 'recruit' && first?.event?.type === 'appearance' ? first.event.unit : undefined;
  const isImplied = PLAIN_VERBS.test(verb) && DEEDS.some((type) => type === first?.event?.type);
  const sentences = [...(isImplied || recruit ? [] : [order]), ...results].map((entry) => {
    if (!recruit || entry !== first) return entry.text;
    const name = withArticle(nameAmong(pieces.classes, recruit.unitClassId));
    return `${actor} recruits ${name} at (${recruit.pos.x}, ${recruit.pos.y})`;
  });
  const text = sentences.join('. ').replace(`. ${actor}: gold`, '. Gold');
  return plain.flatMap((entry) => {
    if (entry === order) return { ...order, text, event: (first ?? order).event };
    return results.includes(entry) || (PLAIN_VERBS.test(verb) && isSoundOrAnimation(entry)) ? [] : entry;
  });
}

/** The player whose turn a step begins, or whose unit acts in it. */
export function sideOf(log: readonly LogEntry[]): number | undefined {
  const events = log.flatMap(({ event }) => event ?? []);
  const turn = events.find((event) => event.type === 'turn');
  return turn?.player ?? events.find((event) => 'unit' in event)?.unit.playerId;
}

/** Who won and why. `events` are those of the step that ended the match. */
export function endingOf(
  { players, turn }: BoardView,
  events: readonly MatchEvent[],
  { classes }: Pieces,
): { result: string; reason: string } {
  const winners = players.flatMap(({ outcome }, id) => (outcome === 'won' ? playerLabel(id, players) : []));
  const decisive = classes.filter(({ id, isCommander }) => isCommander || id === 'hq');
  const falls = events.flatMap((event) => {
    if (event.type !== 'death' || event.isByLosing || players[event.unit.playerId]?.outcome !== 'lost') return [];
    const piece = decisive.find(({ id }) => id === event.unit.unitClassId);
    const what = piece?.isCommander ? `its commander, ${piece.name},` : `its ${piece?.name}`;
    return piece ? `${playerLabel(event.unit.playerId, players)} lost ${what}` : [];
  });
  return {
    result: `Victory for ${listOf(winners) || 'nobody'}`,
    reason: `${falls[0] ?? 'A trigger, or the loss of a last unit, decided it'} in turn ${turn}.`,
  };
}

/** A step that is refused is never kept, so one that is refused now was given on another version of the mod. */
export function firstBrokenStep(
  played: readonly PlayedStep[],
  pieces: Pieces,
): { number: number; message: string; hint: string } | undefined {
  const [first, ...later] = played.filter(({ isRefused }) => isRefused);
  if (!first) return undefined;
  const number = played.indexOf(first) + 1;
  const { text = '', cause = text } = first.log.find(({ kind }) => kind === 'refusal') ?? {};
  const others = later.length > 0 ? `, with ${countOf(later.length, 'later step')}` : '';
  return {
    number,
    message: `Step ${number} no longer works. ${capitalise(withoutIds(cause, pieces))}.`,
    hint: `The match was played again on the mod as it is now, and this step was left out${others}.`,
  };
}

/** The prices that a match sets, where they are not the mod's. */
export function otherPrices({ prices = {} }: BoardView, { classes }: Pieces): string[] {
  return classes.flatMap(({ id, name, cost }) =>
    (prices[id] ?? cost) === cost ? [] : `${name} costs ${prices[id]} here, and ${cost} in the mod.`,
  );
}
