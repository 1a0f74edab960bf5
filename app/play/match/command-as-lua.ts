import { LuaSource, toLua } from '../../formats/lua/literal.ts';
import type { Setup, Start } from '../board/setup.ts';
import type { Command, UnitReference } from './commands.ts';

/** A match from its start. */
export interface Replay {
  start: Start;
  commands: Command[];
}

function unitAsLua(unit: UnitReference): number | LuaSource {
  return typeof unit === 'number' ? unit : new LuaSource(`match:at(${unit.x}, ${unit.y})`);
}

function argumentsOf(command: Command): unknown[] {
  switch (command.type) {
    case 'order': {
      const { unit, verb, moveTo, target, answers, strParam } = command;
      const details = { moveTo, target, answers, strParam };
      return [unitAsLua(unit), verb, Object.values(details).some((value) => value !== undefined) ? details : undefined];
    }
    case 'endTurn':
    case 'reload':
      return [];
    case 'ai':
      return [unitAsLua(command.unit), command.verb, command.play, command.most, command.canMove];
    case 'verbs':
      return [unitAsLua(command.unit), command.moveTo];
    case 'targets':
      return [unitAsLua(command.unit), command.verb, command.moveTo];
    case 'reach':
      return [unitAsLua(command.unit), command.verb];
    case 'holds':
    case 'act':
      return [command.id, command.parameters];
    case 'spawn':
      return [command.class, command.player, command.x, command.y, command.options];
    case 'set':
      return [unitAsLua(command.unit), command.options];
    case 'remove':
      return [unitAsLua(command.unit)];
    case 'paint':
      return [command.terrain, command.x, command.y];
    case 'setGold':
      return [command.player, command.gold];
  }
}

/** As a test would write it. */
export function commandAsLua(command: Command): string {
  const all = argumentsOf(command);
  const given = all.slice(0, all.findLastIndex((value) => value !== undefined) + 1);
  return `match:${command.type}(${given.map(toLua).join(', ')})`;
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

export function startAsLua(start: Start): string {
  return 'map' in start
    ? `Match.load(${toLua(start.map)}, ${toLua(start.conditions)})`
    : `Match.new ${setupAsLua(start.setup)}`;
}

/** What `play --script` runs. */
export function replayAsLua({ start, commands }: Replay): string {
  return [`local match = ${startAsLua(start)}`, ...commands.map(commandAsLua), ''].join('\n');
}
