import { toLua } from '../../../formats/lua/literal.ts';
import type { Tile } from '../../../pure/tiles.ts';
import type { Start } from '../../board/setup.ts';
import type { LuaValue } from '../../lua/values.ts';
import { startAsLua } from '../../match/command-as-lua.ts';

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

/** What `play --script` runs. */
export function replayAsLua({ start, steps }: Replay): string {
  return [`local match = ${startAsLua(start)}`, ...steps.map(stepAsLua), ''].join('\n');
}
