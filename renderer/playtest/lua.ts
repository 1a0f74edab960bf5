import type { Answer } from '../../app/play/match/questions.ts';
import type { Tile } from '../../app/pure/tiles.ts';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';
import type { TryOut } from '../../app/workbench/playtest/try-out.ts';

// All that is done on the board is a line of the test API, which the log shows and a saved test keeps.

type Value = string | number | boolean | undefined | readonly Value[] | { readonly [key: string]: Value };

const isList = (value: Value): value is readonly Value[] => Array.isArray(value);

const KEYWORD =
  /^(and|break|do|else|elseif|end|false|for|function|goto|if|in|local|nil|not|or|repeat|return|then|true|until|while)$/;

const keyOf = (key: string): string => (/^[a-z_]\w*$/i.test(key) && !KEYWORD.test(key) ? key : `[${literal(key)}]`);

function literal(value: Value): string {
  if (typeof value === 'string')
    return JSON.stringify(value).replace(/\\(\\|u(\w{4}))/g, (all, _, hex?: string) => (hex ? `\\u{${hex}}` : all));
  if (typeof value !== 'object') return String(value ?? 'nil');
  const items = isList(value)
    ? value.map(literal)
    : Object.entries(value).flatMap(([key, field]) => (field === undefined ? [] : `${keyOf(key)} = ${literal(field)}`));
  return items.length > 0 ? `{ ${items.join(', ')} }` : '{}';
}

export function newMatch(setup: Record<string, Value>): string {
  return `Match.new ${literal(setup)}`;
}

export function loadMap(name: string, options?: Record<string, Value>): string {
  return `Match.load(${literal(name)}${options ? `, ${literal(options)}` : ''})`;
}

export function step(method: string, ...args: Value[]): string {
  return `match:${method}(${args.map(literal).join(', ')})`;
}

/** By its tile, which still holds when a new version of the mod gives out other ids. */
export function unitStep(method: string, { x, y }: Tile, ...args: Value[]): string {
  return `match:${method}(${[step('at', x, y), ...args.map(literal)].join(', ')})`;
}

export interface Order {
  at: Tile;
  moveTo: Tile;
  verb: string;
  answers: Answer[];
}

export function orderStep({ at, moveTo, verb, answers }: Order): string {
  const target = answers.find((answer) => typeof answer === 'object');
  const others = answers.filter((answer) => answer !== target);
  const details = {
    moveTo: moveTo.x === at.x && moveTo.y === at.y ? undefined : { ...moveTo },
    target: target && { ...target },
    answers:
      others.length > 0 ? others.map((answer) => (typeof answer === 'object' ? { ...answer } : answer)) : undefined,
  };
  return unitStep('order', at, verb, ...(Object.values(details).some(Boolean) ? [details] : []));
}

/** A step for each unit, so that the log shows what stands where. */
export function stepsOfTryOut({ units, strongholds, gold, ...board }: TryOut): string[] {
  const homes = strongholds.map(({ class: id, player, x, y }) => ({ class: id, player, x, y }));
  const paints = [...strongholds, ...units].flatMap(({ terrain, x, y }) =>
    terrain ? step('paint', terrain, x, y) : [],
  );
  return [
    newMatch({ ...board, players: [{ gold }, { gold }], units: homes }),
    ...(paints.length > 0 ? [paints.join('\n')] : []),
    ...units.map(({ class: id, player, x, y, options }) =>
      step('spawn', id, player, x, y, ...(options ? [options] : [])),
    ),
  ];
}

/** A finding's replay, a step for each call. `match` is then always the one on the board. */
export function stepsOfReplay(replay: string): string[] {
  return replay
    .trim()
    .replace(/^local match = /, '')
    .split(/\n(?=match:)/);
}

/** The name of the map that a match's first step loads, by that name or by its file. */
export function mapLoadedBy(first: string, { maps, mapFiles }: Pick<Pieces, 'maps' | 'mapFiles'>): string | undefined {
  const isLoaded = (name = ''): boolean => first.startsWith(loadMap(name).slice(0, -1));
  return maps.find((name, index) => isLoaded(name) || isLoaded(mapFiles[index]));
}
