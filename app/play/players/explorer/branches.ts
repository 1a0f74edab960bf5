import { groupBy, sumOf, uniqueBy } from '../../../pure/collections.ts';
import type { Coverage } from '../../findings/coverage.ts';
import type { Probe, Routine } from '../../lua/outline.ts';
import { termsIn } from '../../lua/terms.ts';
import type { ClueReader } from './clues.ts';

/** An unreached probe that comes right after one that was reached. */
export interface Branch {
  probe: Probe;
  /** The statements that wait behind it. */
  size: number;
}

const MENU = ['canExecuteWithTarget', 'canExecuteAt', 'canExecuteAnywhere'];
/** The game calls each of these functions of a verb only if others have allowed it. The last to be asked is first. */
const ALLOWED_BY = new Map([
  ['preExecute', MENU],
  ['execute', MENU],
  ['generateOrders', ['execute', ...MENU]],
  ['getScore', ['generateOrders']],
]);
const ASKED_BY_THE_AI = { ...termsIn([]), fields: ['isHuman'] };

/** The start of such a function, as if it followed the last statement of each that allows it. */
function entriesOf(routine: Routine, siblings: Routine[]): Probe[] {
  const [entry] = routine.probes;
  return (ALLOWED_BY.get(routine.name ?? '') ?? []).flatMap((name) => {
    const gate = siblings.findLast((other) => other.name === name);
    const conditions = name === 'execute' ? [] : (gate?.probes ?? []).map(({ terms }) => terms);
    const decidedBy = routine.name === 'generateOrders' ? [ASKED_BY_THE_AI, ...conditions] : conditions;
    const after = gate?.probes.at(name === 'execute' ? 0 : -1);
    return entry && gate && after ? { ...entry, routine: gate, after, decidedBy } : [];
  });
}

/** Where reached code borders on unreached code. */
export class Branches {
  private readonly followers: Map<number | undefined, Probe[]>;
  private readonly conditional: Probe[];
  private known?: { reached: number; branches: Branch[] };

  constructor(
    private readonly reader: ClueReader,
    private readonly coverage: Coverage,
  ) {
    const entries = [...groupBy(reader.routines, ({ outer }) => outer).values()].flatMap((siblings) =>
      siblings.flatMap((routine) => entriesOf(routine, siblings)),
    );
    this.conditional = [...reader.probes, ...entries].filter(({ decidedBy }) => decidedBy.length > 0);
    this.followers = groupBy([...reader.probes, ...entries], ({ after }) => after?.id);
  }

  /** Whether a probe has an unreached one right after it. */
  leadsOn(id: number): boolean {
    return this.followers.get(id)?.some((probe) => !this.coverage.has(probe)) ?? false;
  }

  all(): Branch[] {
    const { coverage } = this;
    if (this.known?.reached !== coverage.size) {
      const first = this.conditional.filter(
        (probe) => probe.after && coverage.has(probe.after) && !coverage.has(probe),
      );
      this.known = {
        reached: coverage.size,
        branches: uniqueBy(first, ({ id }) => id).map((probe) => ({ probe, size: this.sizeBehind(probe) })),
      };
    }
    return this.known.branches;
  }

  /** With the functions that it calls, if they have never run. */
  private sizeBehind(first: Probe): number {
    const { coverage, reader } = this;
    const behind = new Map([[first.id, first]]);
    for (const { id, terms } of behind.values()) {
      const entries = reader.calledBy([terms]).flatMap(({ probes }) => probes[0] ?? []);
      for (const next of [...(this.followers.get(id) ?? []), ...entries])
        if (!coverage.has(next)) behind.set(next.id, next);
    }
    return sumOf(behind.values(), ({ kind }) => (kind === 'statement' ? 1 : 0.1));
  }
}
