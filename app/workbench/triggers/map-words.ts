// What the triggers of a text map can be composed of: the steps that a map can hold, and the map's own things.
import { MAP } from '../../mod/maps/fields/map.ts';
import type { ValueType } from '../../mod/maps/fields/value-types.ts';
import { type MapParameterType, mapParameterType, textFor } from '../../mod/maps/parameters.ts';
import { inBrackets, printText } from '../../mod/maps/text/print.ts';
import { NOTHING_NAMEABLE, type Nameable, TextReader } from '../../mod/maps/text/reader.ts';
import type { Mod } from '../../mod/mod.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { parameterType, sampleOf } from '../../mod/triggers/parameter-types.ts';
import { type Term, needsTiles, vocabularyOf } from '../../mod/triggers/vocabulary.ts';
import { rootOf } from '../../mod/yaml-file.ts';
import { uniqueBy } from '../../pure/collections.ts';
import { folderOf, isCampaignText, isWithin } from '../../pure/mod-paths.ts';
import { capitalise } from '../../pure/wording.ts';
import { field } from '../../pure/yaml-tree.ts';
import type { Names } from '../names.ts';
import { type OfferedType, type OfferedWord, type StepWords, offeredTerm, offeredType } from './words.ts';

/** What the steps of a map or a campaign can name. Each list is read alone, so a mistake elsewhere hides none. */
export function nameablesIn(file: SourceFile, mod: Mod): Nameable {
  const read = <T>(from: SourceFile | undefined, key: string, { type }: { type: ValueType<T[]> }): T[] => {
    const node = from && field(rootOf(from), key);
    return (node && type.read(node, new TextReader(from, mod.game.maps, () => undefined), 0)) ?? [];
  };
  const { locations, flags, counters, cutscenes } = MAP.shape.fields;
  if (isCampaignText(file.path)) return { ...NOTHING_NAMEABLE, campaignFlags: read(file, 'flags', flags) };
  const campaign = mod.snapshot.maps.find(({ path }) => isCampaignText(path) && isWithin(folderOf(path), file.path));
  return {
    locations: read(file, 'locations', locations),
    flags: read(file, 'flags', flags),
    counters: read(file, 'counters', counters),
    cutscenes: read(file, 'cutscenes', cutscenes),
    campaignFlags: read(campaign, 'flags', flags),
  };
}

/** One whose name would not tell which is meant is written as its id. */
function ownWords(type: MapParameterType, own: Nameable): OfferedWord[] {
  const { list, noun } = type.among ?? {};
  return (list ? own[list] : []).map(({ id, name }) => {
    const word = textFor(id, type, own) ?? String(id);
    return { word, label: word === name ? name : `${name} (${id})`.trim(), aliases: [String(id)], detail: noun };
  });
}

function offeredInMap(name: string, names: Names, own: Nameable): OfferedType {
  const type = mapParameterType(name);
  const words = type.words
    .filter(({ word }) => name !== 'location_real' || word !== 'anywhere')
    .map(({ word, label, aliases }) => ({ word, label, aliases }));
  // Only ids and strings mean the same here as in the folder triggers. A map marks a string's key with a "$".
  const sign = type.otherwise === 'text' ? '$' : '';
  const others = (type.refers || sign ? offeredType(name, names).words : [])
    .filter(({ detail }) => detail !== undefined)
    .map((other) => ({ ...other, word: sign + other.word, label: sign + other.label }));
  return {
    noun: type.noun,
    isOpen: type.otherwise !== undefined,
    lead: type.otherwise === 'location' && name !== 'location_real' ? 'at' : undefined,
    among: type.among,
    words: uniqueBy([...ownWords(type, own), ...words, ...others], ({ word }) => word),
  };
}

/** A new step names the first of the map's own things, or else one that is yet to be added. */
function exampleInMap(term: Term, own: Nameable): string {
  const samples = term.types.map((name) => {
    const type = mapParameterType(name);
    const usual = sampleOf(parameterType(needsTiles(term, name) ? 'location_real' : name)) || name;
    if (!type.among || type.words.some(({ word }) => word === usual)) return usual;
    return ownWords(type, own)[0]?.word ?? (type.among.list === 'cutscenes' ? 'Intro' : capitalise(usual));
  });
  const written = samples.map((text) => (/^\d+$/.test(text) ? text : printText(text)));
  return written.length === 0 ? term.id : `${term.id}: ${inBrackets(written)}`;
}

export function mapStepWords(names: Names, own: Nameable): StepWords {
  return {
    termsOf: (kind) =>
      [...vocabularyOf(names.mod)[kind].values()]
        .filter(({ origin }) => origin !== 'groovebench')
        .map((term) => ({ ...offeredTerm(term, mapParameterType), example: exampleInMap(term, own) })),
    typeOf: (name) => offeredInMap(name, names, own),
  };
}
