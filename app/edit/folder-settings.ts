import { folderTemplates } from '../games/folder-templates.ts';
import { FOLDER_META } from '../mod/assets/metadata.ts';
import { SOURCES } from '../pure/mod-paths.ts';
import type { Changes } from './changes.ts';
import { renderLines } from './yaml/render.ts';

/** Where the packer does not write the usual `_dir.meta` files, the first art in such a folder brings its own. */
export function addFolderSettings(changes: Changes, imagePath: string): void {
  const { game, id, sources } = changes.mod;
  for (const [folder, rules] of game.writesFolderTemplates ? [] : folderTemplates(game, id)) {
    const isIn = (path: string): boolean => path.startsWith(`${SOURCES}/${folder}/`);
    const file = `${SOURCES}/${folder}/${FOLDER_META}`;
    if (!isIn(imagePath) || changes.bytes(file) || sources.some(({ path }) => path === imagePath)) continue;
    const items = rules.map(({ match, data }) => ({ ...(match && { match }), data: Object.fromEntries(data) }));
    changes.create(file, `${renderLines(items).join('\n')}\n`);
  }
}
