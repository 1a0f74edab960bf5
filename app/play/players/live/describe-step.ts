import { groupBy } from '../../../pure/collections.ts';
import { playerLabel } from '../../../pure/players.ts';
import { unitAt } from '../../../pure/tiles.ts';
import { capitalise, countOf, listOf } from '../../../pure/wording.ts';
import { unitChanges } from '../../board/board-changes.ts';
import type { Battle } from '../../board/board.ts';
import { applyUnitOptions } from '../../board/new-board.ts';
import { tileName } from '../../board/tiles.ts';
import { unitById, unitName } from '../../board/units.ts';
import type { Command, CommandOf } from '../../match/commands.ts';
import { type Step, isStart } from './steps.ts';

function describeChange(battle: Battle, command: CommandOf<'set' | 'remove'>): string[] {
  const { board } = battle;
  const unit = typeof command.unit === 'number' ? unitById(board, command.unit) : unitAt(board, command.unit);
  if (!unit) return [];
  const subject = capitalise(unitName(battle, unit));
  if (command.type === 'remove') return [`${subject} is taken off the board`];
  const changed = structuredClone(unit);
  applyUnitOptions(changed, command.options);
  return [`${subject}: ${unitChanges(unit, changed, battle).join(', ') || 'changed'}`];
}

function describeCommands(battle: Battle, commands: readonly Command[]): string[] {
  const painted = groupBy(
    commands.filter((command) => command.type === 'paint'),
    ({ terrain }) => terrain,
  );
  return [
    ...Array.from(painted, ([terrain, tiles]) => {
      const where = tiles.length > 3 ? countOf(tiles.length, 'tile') : listOf(tiles.map(tileName));
      return `${capitalise(battle.catalogue.nameOf('terrain', terrain))} is painted on ${where}`;
    }),
    ...commands.flatMap((command) => {
      if (command.type === 'set' || command.type === 'remove') return describeChange(battle, command);
      if (command.type !== 'setGold') return [];
      return `${playerLabel(command.player, battle.board.players)} now has ${command.gold} gold`;
    }),
  ];
}

/** Words for a step that no event tells of, such as painting. `battle` is as it is before the step. */
export function describeStep(step: Step, battle: Battle | undefined): string[] {
  if (typeof step === 'string') return [];
  if (isStart(step)) return ['map' in step ? `A match begins on ${step.map}` : 'A match begins'];
  return battle ? describeCommands(battle, [step].flat()) : [];
}
