import { asBuffer } from '../../formats/byte-reader.ts';
import { groupBy, uniqueBy } from '../../pure/collections.ts';
import type { Span } from '../../pure/line-index.ts';
import { type YamlNode, textOf } from '../../pure/yaml-tree.ts';
import { memoizedByKey } from '../../support/memo.ts';
import { mapOf } from '../assets/readers.ts';
import { filesOf } from '../assets/roles.ts';
import { replacedMapsOf } from '../maps/mod-maps.ts';
import type { Mod } from '../mod.ts';
import { fieldsOf } from '../schema/fields.ts';
import { isScript, scriptOf } from '../scripts.ts';
import type { SourceFile } from '../source-file.ts';
import { rulebookOf } from '../triggers/read.ts';
import { freeValuesInTextMaps, textsOf } from './bind-maps.ts';
import type { Kind } from './kinds.ts';
import type { Symbols } from './symbols.ts';
import { mentionsInSteps, mentionsInTest } from './test-mentions.ts';

export interface FileSpan {
  file: SourceFile;
  span: Span;
}

export interface Usages {
  /** Where the name is defined or used as this kind of thing. */
  certain: FileSpan[];
  /** Where the same word stands, and may or may not mean it. */
  possible: FileSpan[];
  /** The binary maps and campaigns that have the word. Text maps are among the places. */
  maps: SourceFile[];
}

/** These names are paths and keys, so in a script a literal that is exactly one of them means it. */
const UNMISTAKABLE: readonly Kind[] = ['string', 'script', 'animation', 'image', 'clip', 'sheet'];
const OTHER_TRIGGER: Partial<Record<Kind, { kind: Kind; registrar: string }>> = {
  triggerAction: { kind: 'triggerCondition', registrar: 'addToConditionsList' },
  triggerCondition: { kind: 'triggerAction', registrar: 'addToActionsList' },
};
const NEVER_IN_MAPS: readonly Kind[] = [
  'weapon',
  'script',
  'animation',
  'image',
  'clip',
  'sheet',
  'sprite',
  'tag',
  'trigger',
  'triggerGroup',
  'variable',
];

const WORD = /[\w/]+/g;

const placeKey = ({ file, span }: FileSpan): string => `${file.path} ${span.start}`;

/** Where each word stands, so that renaming a thousand files does not read the mod a thousand times. */
const concordanceOf = memoizedByKey((symbols: Symbols, mod: Mod) => {
  const fields = mod.files().flatMap((file) => fieldsOf(file, mod.game).map((field) => ({ file, ...field })));
  const wordsIn = (file: SourceFile): Set<string> => new Set(file.attempt('', file.decoded).value?.text.match(WORD));
  return {
    symbols: groupBy(
      [...symbols.definitions, ...symbols.references.filter(({ isImplied }) => !isImplied)],
      ({ name }) => name,
    ),
    definitions: groupBy(symbols.definitions, ({ name }) => name),
    values: groupBy(
      [
        ...fields.filter(({ schema }) => !schema['x-format'] && !(schema.enum ?? schema.examples)),
        ...freeValuesInTextMaps(mod),
      ],
      ({ node }) => textOf(node),
    ),
    /** The map that each key is in. */
    maps: new Map<Span | undefined, YamlNode | undefined>(fields.map(({ key, parent }) => [key, parent?.node])),
    scripts: groupBy(
      mod.sources.filter(isScript).flatMap((file) => Array.from(wordsIn(file), (word) => ({ word, file }))),
      ({ word }) => word,
    ),
  };
});

export function usagesOf(mod: Mod, symbols: Symbols, kind: Kind, name: string): Usages {
  const concordance = concordanceOf(symbols, mod);
  const isThis = (other: Kind): boolean =>
    other === kind || (other === 'art' && (kind === 'animation' || kind === 'image'));
  const named = (concordance.symbols.get(name) ?? []).flatMap(({ kind: its, file, span }) =>
    span ? [{ kind: its, file, span }] : [],
  );
  const taken = new Set(named.map(placeKey));
  const bound = named.filter((symbol) => isThis(symbol.kind));
  const isShared = (concordance.definitions.get(name) ?? []).some(
    (other) =>
      other.kind !== kind &&
      !(UNMISTAKABLE.includes(other.kind) && other.file === symbols.definitionOf(kind, name)?.file),
  );
  const [withRarestWord] = (name.match(WORD) ?? [])
    .map((word) => concordance.scripts.get(word)?.map(({ file }) => file) ?? [])
    .sort((a, b) => a.length - b.length);
  const inScripts = (withRarestWord ?? mod.sources.filter(isScript))
    .flatMap((file) => mentionsInScript(file, { kind, name, isShared }, symbols))
    .concat(mod.snapshot.tests.flatMap((file) => mentionsInTest(file, kind, name, symbols.base)))
    .concat(mentionsInSteps(rulebookOf(mod), kind, name, symbols.base))
    .filter((place) => !taken.has(placeKey(place)));
  const inConfig = (concordance.values.get(name) ?? []).map(({ file, node }) => ({ file, span: node }));
  const certain = uniqueBy(
    [
      ...bound,
      ...bound.flatMap((place) => repeatedKeys(place.file, concordance.maps.get(place.span), name)),
      ...inScripts.filter(({ isCertain }) => isCertain),
    ],
    placeKey,
  );
  const lineKey = ({ file, span }: FileSpan): string => `${file.path} ${file.lines().position(span.start).line}`;
  const certainByLine = groupBy(certain, lineKey);
  const isWithinCertain = (place: FileSpan): boolean =>
    certainByLine.get(lineKey(place))?.some(({ span }) => span.start < place.span.end && place.span.start < span.end) ??
    false;
  return {
    certain,
    possible: uniqueBy([...inScripts, ...inConfig.filter((place) => !taken.has(placeKey(place)))], placeKey).filter(
      (place) => !isWithinCertain(place),
    ),
    maps: NEVER_IN_MAPS.includes(kind) ? [] : mapsNaming(mod, kind === 'string' ? `$${name}` : name),
  };
}

/** A key that is given twice: the earlier one would come to light if only the later were renamed. */
function repeatedKeys(file: SourceFile, map: YamlNode | undefined, name: string): FileSpan[] {
  return map?.kind === 'map'
    ? map.shadowed.filter(({ key }) => key.text === name).map(({ key }) => ({ file, span: key }))
    : [];
}

function mentionsInScript(
  file: SourceFile,
  { kind, name, isShared }: { kind: Kind; name: string; isShared: boolean },
  symbols: Symbols,
): (FileSpan & { isCertain: boolean })[] {
  const text = file.attempt('', file.decoded).value?.text ?? '';
  if (!text.includes(name)) return [];
  const word = new RegExp(`(?<![\\w/])${name.replace(/[^\w/]/g, '\\$&')}(?![\\w/])`, 'g');
  const outline = scriptOf(file).value;
  if (!outline)
    return Array.from(text.matchAll(word), ({ index }) => ({
      file,
      span: { start: index, end: index + name.length },
      isCertain: false,
    }));

  // A trigger is registered under its id. An action and a condition may share one, in scripts of their own.
  const uses = (member: string | undefined): boolean => outline.members.some((use) => use.name === member);
  const rival = OTHER_TRIGGER[kind];
  const registers =
    rival !== undefined && uses('populate') && !(symbols.exists(rival.kind, name) && uses(rival.registrar));
  return [
    ...outline.members
      .filter((member) => member.name === name)
      .map(({ span, isWrite, isExport }) => ({ file, span, isCertain: registers && isWrite && !isExport })),
    ...outline.strings
      .filter((literal) => literal.text.match(word))
      .map((literal) => ({
        file,
        span: literal.span,
        isCertain: literal.text === name && UNMISTAKABLE.includes(kind) && !isShared,
      })),
  ];
}

/** The binary ones that are packed. It goes by the stored form of a string, so that no map has to be decoded. */
export function mapsNaming(mod: Mod, name: string): SourceFile[] {
  const stored = Buffer.concat([Buffer.alloc(4), Buffer.from(name)]);
  stored.writeUInt32LE(stored.length - 4);
  return filesOf(mod, 'map').filter((file) => {
    const map = replacedMapsOf(mod).has(file) ? undefined : mapOf(file).value;
    return map && [map, ...map.maps.values()].some(({ bytes }) => asBuffer(bytes).includes(stored));
  });
}

/** Whether one of the mod's maps, in either form, may have a location of this name. */
export function mayBeLocation(mod: Mod, name: string): boolean {
  return (
    textsOf(mod).some(({ content }) => content.kind === 'map' && content.locations.some((own) => own.name === name)) ||
    mapsNaming(mod, name).length > 0
  );
}
