import type { Name } from './tree.ts';
import { functionAround, isLoop, isWithin, lineageOf } from './walk.ts';

const MOST_WRITES = 30;

/** Of a local's declaration and assignments, those whose value a read of it may see. In doubt, that is all. */
export function sourcesOf(read: Name, declaration: Name): Name[] {
  const all = [declaration, ...read.variable.writes];
  const home = declaration.parent?.kind === 'function' ? declaration.parent : functionAround(declaration);
  if (all.length > MOST_WRITES || [read, ...read.variable.writes].some((use) => functionAround(use) !== home))
    return all;
  const around = [...lineageOf(read)];
  if (around.some((outer) => outer.kind === 'block' && outer.statements.some(({ kind }) => kind === 'label')))
    return all;

  const isBefore = ({ parent }: Name): boolean => (parent?.end ?? 0) <= read.start;
  // An assignment that the read cannot be reached without replaces all before it.
  const last = read.variable.writes.findLast(
    (write) => isBefore(write) && around.some((outer) => outer === write.parent?.parent),
  );
  const first = last ?? declaration;
  const loop = around.findLast((outer) => isLoop(outer) && !isWithin(first, outer));
  return all.filter(
    (source) =>
      source === first || (source.start > first.start && (isBefore(source) || (loop && isWithin(source, loop)))),
  );
}
