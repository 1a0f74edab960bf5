import { memoized } from '../../support/memo.ts';
import type { Battle, Trigger, Unit } from './board.ts';

/** The classes, or patterns such as "*commander", whose loss defeats a player. */
const fatalLossesIn = memoized((triggers: readonly Trigger[]): string[] =>
  triggers.flatMap(({ conditions: [condition, ...others], actions, players }) => {
    const [lost, whose] = condition?.id === 'unit_lost' && others.length === 0 ? condition.parameters : [];
    const defeats = players.includes(1) && actions.some(({ id }) => id === 'eliminate');
    return defeats && lost !== undefined && whose === 'current' ? lost : [];
  }),
);

export function isFatalToLose({ board, catalogue }: Battle, unit: Pick<Unit, 'unitClassId'>): boolean {
  const { id, isCommander } = catalogue.classOf(unit);
  return fatalLossesIn(board.triggers).some((lost) => lost === id || (lost === '*commander' && isCommander));
}
