import type { FileChange, Traits } from '../changes.ts';

export interface Version extends Traits {
  bytes: Uint8Array;
}

/** One change to the disk. It happens at once, and a look at the disk tells whether it has. */
export type Step =
  /** Makes a file or link, removes it, or aims a link elsewhere. */
  | { type: 'put'; path: string; before?: Version; after?: Version }
  /** Changes the content of a file, or of the one that a link leads to. */
  | { type: 'write'; path: string; before: Version; after: Version }
  | { type: 'move'; from: string; to: string };

const versionOf = (bytes?: Uint8Array, traits?: Traits): Version | undefined => bytes && { ...traits, bytes };

export function deletion({ path, before, was }: FileChange): Step {
  return { type: 'put', path, before: versionOf(before, was) };
}

export function reversed(step: Step): Step {
  if (step.type === 'move') return { type: 'move', from: step.to, to: step.from };
  return { ...step, before: step.after, after: step.before } as Step;
}

/** The file that each moved one was. A file that takes the place of another that stays is written like any other. */
export function originsIn(files: readonly FileChange[]): Map<FileChange, FileChange> {
  const gone = new Map(files.filter(({ after }) => !after).map((file) => [file.path, file]));
  return new Map(
    files.flatMap((file) => {
      const origin = file.before ? undefined : gone.get(file.movedFrom ?? '');
      return origin ? [[file, origin]] : [];
    }),
  );
}

/**
 * In an order that loses nothing wherever it is cut off: deleting comes last. What needs room on the disk comes first,
 * since taking that back needs none. `parkingOf` names a place for a file to wait in.
 */
export function stepsOf(files: readonly FileChange[], parkingOf: (index: number) => string): Step[] {
  const origins = originsIn(files);
  const moved = new Set(origins.values());
  const [parkings, arrivals, relinks, writes]: [Step[], Step[], Step[], Step[]] = [[], [], [], []];
  for (const [index, file] of files.entries()) {
    const { path } = file;
    const origin = origins.get(file) ?? file;
    const [before, after] = [versionOf(origin.before, origin.was), versionOf(file.after, file.becomes)];
    if (!after) continue;
    if (!before) {
      arrivals.push({ type: 'put', path, after });
      continue;
    }
    if (origin !== file) {
      // Where case is ignored, a file or folder that only changes its case is in its own way.
      const from = origin.path.toLowerCase() === path.toLowerCase() ? parkingOf(index) : origin.path;
      if (from !== origin.path) parkings.push({ type: 'move', from: origin.path, to: from });
      arrivals.push({ type: 'move', from, to: path });
    }
    if (before.link !== after.link) relinks.push({ type: 'put', path, before, after });
    if (Buffer.compare(before.bytes, after.bytes) !== 0) writes.push({ type: 'write', path, before, after });
  }
  const deletions = files.filter((file) => !file.after && !moved.has(file)).map(deletion);
  return [...parkings, ...arrivals, ...relinks, ...writes, ...deletions];
}
