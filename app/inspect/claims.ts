import { mapTitleOf } from '../mod/assets/readers.ts';
import { assetNameOf, filesOf } from '../mod/assets/roles.ts';
import { entriesIn } from '../mod/gameplay-entries.ts';
import { assetPathOf, replacedMapsOf, textMapsOf } from '../mod/maps/mod-maps.ts';
import { mapsWithin } from '../mod/maps/model.ts';
import { placeOf } from '../mod/maps/text/places.ts';
import type { Mod } from '../mod/mod.ts';
import { plainValue } from '../mod/plain-value.ts';
import { isScript, scriptOf } from '../mod/scripts.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { texturePlans } from '../mod/sprites/textures.ts';
import { translationsOf } from '../mod/strings.ts';
import { KINDS, isKind } from '../mod/symbols/kinds.ts';
import type { Symbols } from '../mod/symbols/symbols.ts';
import { rootOf } from '../mod/yaml-file.ts';
import type { Span } from '../pure/line-index.ts';
import { entriesOf, field, scalarsOf, textOf } from '../pure/yaml-tree.ts';

/** Something that a mod puts in the game, where only one can be. */
export interface Claim {
  kind: string;
  name: string;
  /** What players call a map, whose name is random digits. */
  title?: string;
  file: SourceFile;
  span?: Span;
  /** The same for the same content. */
  content: string;
  /** It changes this field alone, so it clashes only with that field or with the whole. */
  part?: string;
}

const ASSET_KINDS = ['animation', 'audioEvent', 'clip', 'script'];
const isPalette = ({ assetPath }: SourceFile): boolean => assetPath.startsWith('image/palettes/');

function* configClaims(mod: Mod, symbols: Symbols): Generator<Claim> {
  for (const { kind, name, file, span, entry } of symbols.definitions) {
    // A tileset's id is repeated on purpose, to add biomes to it.
    if (entry && kind !== 'tileset')
      yield { kind: KINDS[kind].noun, name, file, span, content: JSON.stringify(plainValue(entry)) };
  }
  for (const { file, entry } of entriesIn(mod, 'units')) {
    yield {
      kind: 'unit',
      name: `${textOf(field(entry, 'class')) ?? ''} of ${textOf(field(entry, 'faction')) ?? ''}`,
      file,
      span: entry,
      content: JSON.stringify(plainValue(entry)),
    };
  }
  for (const { file, entry } of entriesIn(mod, 'modifyingUnitClasses')) {
    for (const { key, value } of entriesOf(field(entry, 'replace')))
      yield {
        kind: KINDS.unitClass.noun,
        name: textOf(field(entry, 'id')) ?? '',
        part: key.text,
        file,
        span: key,
        content: JSON.stringify(plainValue(value)),
      };
  }
  for (const { language, key, file, value } of translationsOf(mod))
    yield { kind: 'string', name: key, part: language, file, span: value, content: value.text };
}

function* manifestClaims(mod: Mod): Generator<Claim> {
  const file = mod.snapshot.manifestFile;
  if (!file) return;
  const root = rootOf(file);
  yield { kind: 'mod id', name: mod.id.toLowerCase(), file, span: field(root, 'id'), content: mod.root };
  if (mod.manifest.value?.overwritesPalette)
    yield {
      kind: 'palette',
      name: 'wargroove_palette',
      file,
      span: field(root, 'overwritesPalette'),
      content:
        mod.sources
          .filter(isPalette)
          .map((palette) => palette.hash())
          .join() || mod.root,
    };
  for (const {
    key: { text: kind },
    value,
  } of entriesOf(field(root, 'remove'))) {
    if (isKind(kind))
      for (const name of scalarsOf(value))
        yield { kind: KINDS[kind].noun, name: name.text, file, span: name, content: 'removed' };
  }
}

function* assetClaims(mod: Mod, symbols: Symbols): Generator<Claim> {
  for (const { kind, name, file } of symbols.definitions)
    if (ASSET_KINDS.includes(kind) && !isPalette(file))
      yield { kind: KINDS[kind].noun, name, file, content: file.hash() };
  for (const {
    name,
    key,
    sources: [{ file, settings }],
  } of texturePlans(mod).plans)
    if (settings.atlas !== '') yield { kind: 'atlas', name, file, content: key };
  for (const file of filesOf(mod, 'config'))
    if (!assetNameOf(file, mod).endsWith(`__${mod.id}`))
      yield { kind: 'config file', name: assetNameOf(file, mod), file, content: file.hash() };
}

function* mapClaims(mod: Mod): Generator<Claim> {
  for (const file of filesOf(mod, 'map').filter((binary) => !replacedMapsOf(mod).has(binary)))
    yield { kind: 'map', name: assetNameOf(file, mod), title: mapTitleOf(file), file, content: file.hash() };
  for (const { file, content } of textMapsOf(mod)) {
    const texts = [file, ...mapsWithin(content).flatMap((map) => placeOf(map)?.file ?? [])];
    yield {
      ...{ kind: 'map', name: assetPathOf(content), title: content.name },
      ...{ file, span: placeOf(content, 'uniqueId')?.at, content: texts.map((text) => text.hash()).join() },
    };
  }
}

/** Assignments to a function of a script that is not the mod's own. */
function* functionClaims(mod: Mod, symbols: Symbols): Generator<Claim> {
  for (const file of mod.sources.filter(isScript)) {
    const { members = [], requires = [] } = scriptOf(file).value ?? {};
    for (const { module = '', name, span, isWrite } of members) {
      const isForeign = requires.some(({ text }) => text === module) && !symbols.own('script').has(module);
      if (isWrite && isForeign && name !== undefined)
        yield { kind: 'game function', name: `${module}.${name}`, file, span, content: file.hash() };
    }
  }
}

export function claimsOf(mod: Mod, symbols: Symbols): Claim[] {
  return [
    ...manifestClaims(mod),
    ...configClaims(mod, symbols),
    ...assetClaims(mod, symbols),
    ...mapClaims(mod),
    ...functionClaims(mod, symbols),
  ];
}
