import type { Conditions } from '../../app/play/board/setup.ts';
import type { Answer, Command, OrderCommand } from '../../app/play/match/commands.ts';
import type { Step } from '../../app/play/players/live/steps.ts';
import { type Tile, isSameTile } from '../../app/pure/tiles.ts';
import type { Arena, Pieces } from '../../app/workbench/playtest/pieces.ts';
import type { TryOut } from '../../app/workbench/playtest/try-out.ts';

/** An order as it is put together on the board. */
export interface Order {
  at: Tile;
  moveTo: Tile;
  verb: string;
  answers: Answer[];
  path: Tile[];
  /** All that its unit recruits, also what it cannot just now. */
  recruits?: string[];
}

/** It names its unit by the tile, which still holds when a new version of the mod gives out other ids. */
export function commandOf({ at, moveTo, verb, answers }: Order): OrderCommand {
  const target = answers.find((answer) => typeof answer === 'object');
  const others = answers.filter((answer) => answer !== target);
  return {
    ...{ type: 'order', unit: at, verb, target },
    moveTo: isSameTile(moveTo, at) ? undefined : moveTo,
    answers: others.length > 0 ? others : undefined,
  };
}

/** A step for each unit, so that the log shows what stands where. */
export function stepsOfTryOut({ units, strongholds, gold, ...board }: TryOut): Step[] {
  const homes = strongholds.map(({ class: id, player, x, y }) => ({ class: id, player, x, y }));
  const paints = [...strongholds, ...units].flatMap(({ terrain, x, y }): Command[] =>
    terrain ? [{ type: 'paint', terrain, x, y }] : [],
  );
  return [
    { setup: { ...board, players: [{ gold }, { gold }], units: homes } },
    ...(paints.length > 0 ? [paints] : []),
    ...units.map(({ class: id, player, x, y, options }): Step => ({ type: 'spawn', class: id, player, x, y, options })),
  ];
}

/** The name of the map or arena that a match's first step loads, by that name or by its file. */
export function mapLoadedBy(first: Step | undefined, { maps, mapFiles, arenas }: Pieces): string | undefined {
  if (typeof first !== 'object' || !('map' in first)) return undefined;
  const names = [...maps, ...arenas.map(({ name }) => name)];
  return names.find((name, index) => name === first.map || mapFiles[index] === first.map);
}

/** Those with which a match's first step loads its map. */
export function conditionsOf(first: Step | undefined): Conditions {
  return typeof first === 'object' && 'conditions' in first ? first.conditions : {};
}

/** The steps that set a match up: those before its first order or end of a turn. */
export function openingOf(steps: readonly Step[]): Step[] {
  const isPlay = (step: Step): boolean =>
    typeof step === 'object' && 'type' in step && (step.type === 'order' || step.type === 'endTurn');
  const first = steps.findIndex(isPlay);
  return steps.slice(0, first < 0 ? undefined : first);
}

/** So that the first player has the unit at once. Both get the same gold on top, which keeps the arena even. */
export function conditionsToTry(piece: Pieces['classes'][number], { gold, recruits }: Arena): Conditions {
  if (piece.isCommander) return { players: [{ commander: piece.id }] };
  const lacking = recruits.includes(piece.id) ? piece.cost - (gold[0] ?? 0) : 0;
  return lacking > 0 ? { players: gold.map((own) => ({ gold: own + lacking })) } : {};
}
