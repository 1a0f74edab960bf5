import { toLua } from '../../../formats/lua/literal.ts';
import { readLua } from '../../../formats/lua/read.ts';
import type { Board } from '../../board/board.ts';
import { unitsOnBoard } from '../../board/units.ts';
import type { PlayedStep } from './outcome.ts';

/** Beyond so many, a test checks only the units that are hurt or have acted. */
const MOST_UNITS_CHECKED = 12;

/** The console also takes a bare value, such as `1 + 1`. */
function isStatement(code: string): boolean {
  const { error, body } = readLua(code);
  return !error && body.statements.every(({ kind }) => kind !== 'return');
}

function expectationsOf(board: Board): string[] {
  const units = unitsOnBoard(board);
  const checked =
    units.length > MOST_UNITS_CHECKED ? units.filter(({ health, hadTurn }) => health < 100 || hadTurn) : units;
  return [
    `expect(#match:units(), ${board.units.length})`,
    ...checked.map(
      ({ pos: { x, y }, health, unitClassId }) =>
        `expect(match:unit(match:at(${x}, ${y})).health, ${health}, ${toLua(`the health of the ${unitClassId}`)})`,
    ),
    ...board.players.map(({ gold }, id) => `expect(match:gold(${id}), ${gold})`),
  ];
}

/** What was played, and how it ended. A test that meets a script's error ends there, and passes once that is fixed. */
export function asTest(name: string, steps: readonly PlayedStep[], board?: Board): string {
  const taken = steps.filter(({ isRefused }) => !isRefused);
  const failing = taken.findIndex(({ hasFailed }) => hasFailed);
  const played = taken
    .slice(0, failing < 0 ? undefined : failing + 1)
    .map(({ lua }) => lua.replace(/^(?=Match\.(new|load)\b)/, 'local match = '))
    .filter(isStatement);
  const lines = [...played, ...(failing < 0 && board ? ['', ...expectationsOf(board)] : [])];
  return `test(${toLua(name)}, function()\n${lines.join('\n').replace(/^(?=.)/gm, '    ')}\nend)\n`;
}
