import type { GameId } from '../games/ids.ts';
import { isAseprite } from '../mod/assets/roles.ts';
import type { Mod } from '../mod/mod.ts';
import { type SchemaName, schemaNameOf, schemasFor } from '../mod/schema/load.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { assetDefinitions } from '../mod/symbols/bind-assets.ts';
import type { Kind } from '../mod/symbols/kinds.ts';
import { rootOf } from '../mod/yaml-file.ts';
import type { Span } from '../pure/line-index.ts';
import { type YamlNode, entriesOf, field, itemsOf, textOf } from '../pure/yaml-tree.ts';
import { type FileKind, type Thumbnail, fileKindOf, thumbnailOf, versionOf } from './file-kinds.ts';
import { editorSpan } from './location.ts';

export interface FileInfo {
  path: string;
  kind: FileKind;
  schema?: SchemaName;
  version: string;
  /** The name that it gives, if it is an asset. */
  symbol?: { kind: Kind; name: string };
}

/** An item of one of the lists in gameplay config, or in a file of triggers. */
export interface EntryInfo {
  /** The top-level key, such as `weapons`, and its title. */
  section: string;
  sectionTitle: string;
  index: number;
  label: string;
  /** What its label is the id of. */
  kind?: Kind;
  faction?: string;
  /** The class on whose page it is edited. */
  unit?: string;
  path: string;
  span: Span;
  thumbnail?: Thumbnail;
}

export interface Overview {
  root: string;
  id: string;
  name: string;
  game: { id: GameId; title: string; reason: string };
  files: FileInfo[];
  entries: EntryInfo[];
}

const UNIT_KEYS = new Map([
  ['unitClasses', 'id'],
  ['commanders', 'unitClassId'],
]);
const PICTURE_FIELDS = ['mapAnimation', 'mapAnimationWater', 'icon', 'smallPortrait', 'cutscenePortrait', 'path'];

function symbolOf(file: SourceFile): FileInfo['symbol'] {
  const definition = assetDefinitions(file).at(isAseprite(file) ? 0 : -1);
  return definition && { kind: definition.kind, name: definition.name };
}

/** What the sidebar lists. It decodes no image, so it is quick even for the largest mod. */
export function overviewOf(mod: Mod, saved: Mod): Overview {
  const art = new Map(
    mod.sources
      .flatMap(assetDefinitions)
      .flatMap(({ kind, name, file }) => (kind === 'animation' || kind === 'image' ? [[name, file]] : [])),
  );
  const pictureOf = (entry: YamlNode): SourceFile | undefined =>
    [field(field(entry, 'portrait'), 'neutral'), ...PICTURE_FIELDS.map((key) => field(entry, key))]
      .flatMap((node) => [node, ...itemsOf(node)])
      .map((node) => art.get(textOf(node) ?? ''))
      .find(Boolean);
  const { gameplay, triggers } = schemasFor(mod.game);
  const sections = { ...gameplay.properties, ...triggers.properties };
  const entries = [...mod.sources.filter((file) => schemaNameOf(file) === 'gameplay'), ...mod.snapshot.triggers]
    // YAML is broken for much of the time that it is typed, and its entries should not come and go.
    .map((file) => (rootOf(file) ? file : (saved.file(file.path) ?? file)))
    .flatMap((file) =>
      entriesOf(rootOf(file)).flatMap(({ key, value }) =>
        itemsOf(value).map((entry, index): EntryInfo => ({
          section: key.text,
          sectionTitle: (Object.hasOwn(sections, key.text) ? sections[key.text]?.title : undefined) ?? key.text,
          index,
          kind: sections[key.text]?.items?.properties?.id?.['x-defines'],
          label: textOf(field(entry, 'id') ?? field(entry, 'class') ?? entry) ?? `#${index + 1}`,
          faction: key.text === 'units' ? textOf(field(entry, 'faction')) : undefined,
          unit: textOf(field(entry, UNIT_KEYS.get(key.text) ?? '')),
          path: file.path,
          span: editorSpan(file, entry.alias ?? entry),
          thumbnail: thumbnailOf(pictureOf(entry)),
        })),
      ),
    );
  const looks = new Map(
    entries
      .filter(({ section, thumbnail }) => section === 'units' && thumbnail)
      .toReversed()
      .map(({ label, thumbnail }) => [label, thumbnail]),
  );
  return {
    root: mod.root,
    id: mod.id,
    name: mod.manifest.value?.name || mod.id,
    game: { id: mod.game.id, title: mod.game.title, reason: mod.gameReason },
    files: mod.filesAndTests().map((file) => ({
      path: file.path,
      kind: fileKindOf(file),
      schema: schemaNameOf(file),
      version: versionOf(file),
      symbol: symbolOf(file),
    })),
    entries: entries.map((entry) =>
      /unitClasses$/i.test(entry.section) ? { ...entry, thumbnail: looks.get(entry.label) } : entry,
    ),
  };
}
