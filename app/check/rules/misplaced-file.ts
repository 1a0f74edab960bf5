import { homeOf } from '../../mod/assets/homes.ts';
import { FOLDER_META } from '../../mod/assets/metadata.ts';
import { firstFolder, isMapFolder, roleOf } from '../../mod/assets/roles.ts';
import type { Mod } from '../../mod/mod.ts';
import { schemaNameOf, schemasFor } from '../../mod/schema/load.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { rootOf } from '../../mod/yaml-file.ts';
import { groupBy } from '../../pure/collections.ts';
import {
  CAMPAIGN_FILE,
  MAPS,
  TRIGGERS,
  fileName,
  folderOf,
  isTextMap,
  withoutExtension,
} from '../../pure/mod-paths.ts';
import { quote } from '../../pure/wording.ts';
import { entriesOf, field, itemsOf } from '../../pure/yaml-tree.ts';
import { memoized, memoizedByItems } from '../../support/memo.ts';
import { NameIndex } from '../../support/name-index.ts';
import { nearest } from '../../support/suggest.ts';
import type { ModRule, Report } from '../rule.ts';

function strayTriggers(file: SourceFile): Report | undefined {
  const root = /\.ya?ml(\.txt)?$/i.test(file.path) ? rootOf(file) : undefined;
  const hasSteps = (section: string): boolean => itemsOf(field(root, section)).some((entry) => field(entry, 'do'));
  if (!hasSteps('triggers') && !hasSteps('groups')) return undefined;
  return {
    file,
    severity: 'warning',
    message: 'These triggers never run: they are in assets_src, where nothing reads them.',
    hint: `Move the file into a folder named ${TRIGGERS}, beside the manifest.`,
  };
}

function strayTextMap(file: SourceFile): Report | undefined {
  const isCampaign = fileName(file.path).toLowerCase() === CAMPAIGN_FILE && isMapFolder(file);
  if (!isCampaign && !isTextMap(`${MAPS}/${fileName(file.path)}`)) return undefined;
  return {
    file,
    severity: 'warning',
    message: `This text is not built into a ${isCampaign ? 'campaign' : 'map'}: it is in assets_src, so the game is given the text, which it cannot play.`,
    hint: `Move ${isCampaign ? 'its folder' : 'it'} into a folder named ${MAPS}, beside the manifest.`,
  };
}

function strayBinary(file: SourceFile): Report | undefined {
  const { folder: home, extensions } = homeOf(file.extension) ?? {};
  if (!extensions?.includes(file.extension) || home === firstFolder(file)) return undefined;
  return {
    file,
    severity: 'warning',
    message: `A ${file.extension} file in ${quote(firstFolder(file) || 'assets_src')} is packed as it is, where the game does not look for it.`,
    hint: `Move it under assets_src/${home}${home === 'config' ? ' or assets_src/audio_event' : ''}. Folder names are case-sensitive.`,
  };
}

function strayConfig(file: SourceFile, mod: Mod): Report | undefined {
  if (file.extension === '.csv') {
    const message = 'A .csv under config/ is read as YAML, so its rows and columns do not reach the game.';
    return {
      file,
      severity: 'warning',
      message,
      hint: 'The official packer does the same. Move it out of assets_src unless you know that it works.',
    };
  }
  const schemas = schemasFor(mod.game);
  const isKnownPlace = schemaNameOf(file) !== undefined;
  for (const { key } of isKnownPlace ? [] : entriesOf(rootOf(file))) {
    const home = (['gameplay', 'strings'] as const).find((name) =>
      Object.hasOwn(schemas[name].properties ?? {}, key.text),
    );
    if (home)
      return {
        file,
        at: key,
        severity: 'warning',
        message: `The game reads ${quote(key.text)} only from config/${home}.`,
        hint: `Move the file under assets_src/config/${home}.`,
      };
  }
  return undefined;
}

const stemOf = (name: string): string => name.split('.')[0] ?? '';

/** By folder. */
const filesWithoutMeta = memoized((mod: Mod) =>
  groupBy(
    mod.sources.filter((file) => roleOf(file) !== 'meta' && !mod.source(`${file.assetPath}.meta`)),
    ({ assetPath }) => folderOf(assetPath),
  ),
);

const namesOf = memoizedByItems((files: readonly SourceFile[]) => {
  const names = files.map(({ assetPath }) => fileName(assetPath));
  return { names: new NameIndex(names), byStem: groupBy(names, stemOf) };
});

function orphanMeta(file: SourceFile, mod: Mod): Report | undefined {
  const target = withoutExtension(file.assetPath);
  if (fileName(file.assetPath).toLowerCase() === FOLDER_META || mod.source(target)) return undefined;
  const bare = namesOf(filesWithoutMeta(mod).get(folderOf(target)) ?? []);
  const meant =
    nearest(fileName(target), ['_dir']) ??
    bare.byStem.get(stemOf(fileName(target)))?.[0] ??
    bare.names.nearest(fileName(target), 1);
  return {
    file,
    severity: meant === undefined ? 'info' : 'warning',
    message: `There is no ${quote(fileName(target))} for these settings to apply to.`,
    hint: meant === undefined ? 'Delete it.' : `Did you mean to name it ${quote(`${meant}.meta`)}?`,
  };
}

export const misplacedFile: ModRule = {
  id: 'misplaced-file',
  summary: 'A file where the game will not find it, a .meta without its file, or a .csv that is read as YAML.',
  *check({ mod }) {
    for (const file of mod.sources) {
      const role = roleOf(file);
      const report =
        strayTextMap(file) ??
        strayTriggers(file) ??
        (role === 'binary'
          ? strayBinary(file)
          : role === 'config'
            ? strayConfig(file, mod)
            : role === 'meta' && orphanMeta(file, mod));
      if (report) yield report;
    }
  },
};
