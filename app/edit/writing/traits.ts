import fs from 'node:fs';
import path from 'node:path';
import { scanFolder } from '../../mod/scan.ts';
import { SOURCES, folderOf } from '../../pure/mod-paths.ts';
import { linkAt, namesIn, resolveLinks, statOf } from '../../support/files.ts';
import type { FileChange, Traits } from '../changes.ts';
import { originsIn } from './steps.ts';

/** The change with each file's mode and link as they are on disk, and with every link still leading to its file. */
export function withTraits(root: string, planned: readonly FileChange[]): FileChange[] {
  const entryOf = (modPath: string): string =>
    path.join(resolveLinks(path.join(root, folderOf(modPath))), path.basename(modPath));
  const traitsOf = (modPath: string): Traits => ({
    mode: statOf(entryOf(modPath))?.mode,
    link: linkAt(entryOf(modPath)),
  });
  const origins = originsIn(planned);
  const destinations = new Map(Array.from(origins, ([file, origin]) => [entryOf(origin.path), entryOf(file.path)]));

  const aimed = (link: string, from: string): string => {
    const target = path.resolve(path.dirname(from), link);
    const [newTarget, to] = [destinations.get(target) ?? target, destinations.get(from) ?? from];
    if (path.resolve(path.dirname(to), link) === newTarget) return link;
    return path.isAbsolute(link) ? newTarget : path.relative(path.dirname(to), newTarget);
  };
  const completed = (file: FileChange): FileChange => {
    const origin = origins.get(file) ?? file;
    if (!origin.before) return file;
    const traits = traitsOf(origin.path);
    return {
      ...file,
      was: file.before && traits,
      becomes: file.after && { ...traits, link: traits.link && aimed(traits.link, entryOf(origin.path)) },
    };
  };

  const named = new Set(planned.map((file) => file.path));
  const bystanders = (origins.size > 0 ? linksIn(root) : [])
    .filter((modPath) => !named.has(modPath))
    .map((modPath) => {
      const bytes = fs.readFileSync(entryOf(modPath));
      return completed({ path: modPath, before: bytes, after: bytes });
    });
  return [...planned.map(completed), ...bystanders.filter(({ was, becomes }) => was?.link !== becomes?.link)];
}

function linksIn(root: string): string[] {
  const sources = namesIn(root).filter((name) => name.toLowerCase() === SOURCES);
  return scanFolder(root, sources)
    .files.map((file) => file.path)
    .filter((modPath) => linkAt(path.join(root, modPath)) !== undefined);
}
