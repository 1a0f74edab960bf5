import type { Tile } from '../../../pure/tiles.ts';
import type { Command } from '../../match/commands.ts';

const ASKING: Command['type'][] = ['verbs', 'targets', 'reach', 'holds'];

/** Whether it leaves the board as it is. */
export function onlyAsks({ type }: Command): boolean {
  return ASKING.includes(type);
}

/** The tile of its unit. Exploring names units by their tiles, which still hold when other units are taken out. */
export function actorOf(command: Command | undefined): Tile | undefined {
  return command && 'unit' in command && typeof command.unit === 'object' ? command.unit : undefined;
}

export function verbIn(command: Command | undefined): string | undefined {
  return command && 'verb' in command ? command.verb : undefined;
}
