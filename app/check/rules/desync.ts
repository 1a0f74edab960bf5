import { isScript, scriptOf } from '../../mod/scripts.ts';
import type { FileRule } from '../rule.ts';

const DIFFER_BY_MACHINE = new Map([
  ['math.random', 'Use Wargroove.pseudoRandomFromString, with a string made from the turn and the unit.'],
  ['os.time', 'Use Wargroove.getTurnNumber.'],
  ['os.clock', 'Use Wargroove.getTurnNumber.'],
  ['os.date', 'Use Wargroove.getTurnNumber.'],
]);

export const desync: FileRule = {
  id: 'desync',
  summary: 'math.random or os.time, which give each player of an online match another result.',
  *checkFile(file) {
    for (const { module = '', name = '', span, isWrite } of (isScript(file)
      ? scriptOf(file).value?.members
      : undefined) ?? []) {
      const hint = DIFFER_BY_MACHINE.get(`${module}.${name}`);
      if (hint === undefined || isWrite) continue;
      yield {
        file,
        at: span,
        severity: 'warning',
        message: `"${module}.${name}" differs between players, which desynchronises online play.`,
        hint,
      };
    }
  },
};
