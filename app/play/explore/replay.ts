import type { Tile } from '../../pure/tiles.ts';
import type { Setup, Start } from '../board/setup.ts';
import { type LuaValue, toLua } from '../lua/values.ts';

/** A call of the test API. A unit is named by its tile, which still holds when other units are taken out. */
export interface Step {
  method: string;
  unit?: Tile;
  args: LuaValue[];
}

export interface Replay {
  start: Start;
  steps: Step[];
}

export function stepAsLua({ method, unit, args }: Step): string {
  return `match:${method}(${[...(unit ? [`match:at(${unit.x}, ${unit.y})`] : []), ...args.map(toLua)].join(', ')})`;
}

function setupAsLua({ units, triggers, paint, ...rest }: Setup): string {
  const block = (name: string, lines: string[] | undefined): string[] =>
    lines?.length ? [`${name} = {`, ...lines.map((line) => `    ${line},`), '},'] : [];
  const painted = Object.entries(paint ?? {}).map(([terrain, tiles]) =>
    toLua({ [terrain]: tiles.map(({ x, y }) => [x, y]) }).slice(2, -2),
  );
  const blocks = [
    ...block('paint', painted),
    ...block('units', units?.map(toLua)),
    ...block('triggers', triggers?.map(toLua)),
  ];
  const settings = toLua(rest);
  if (blocks.length === 0) return settings;
  const lines = settings === '{}' ? blocks : [`${settings.slice(2, -2)},`, ...blocks];
  return `{\n${lines.map((line) => `    ${line}\n`).join('')}}`;
}

/** What `play --script` runs. */
export function replayAsLua({ start, steps }: Replay): string {
  const opening =
    'map' in start
      ? `Match.load(${toLua(start.map)}, ${toLua(start.conditions)})`
      : `Match.new ${setupAsLua(start.setup)}`;
  return [`local match = ${opening}`, ...steps.map(stepAsLua), ''].join('\n');
}
