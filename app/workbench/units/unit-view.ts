import { LOOK_ART, type LookSlot } from '../../edit/art/request.ts';
import { type MovementMismatch, movementMismatch } from '../../edit/units/movement-tags.ts';
import type { PlainValue } from '../../games/base-index.ts';
import { Balance } from '../../mod/balance.ts';
import {
  type EffectiveEntry,
  effectiveEntries,
  effectiveLooks,
  listIn,
  namesIn,
  recordIn,
  recruitersOf,
} from '../../mod/effective.ts';
import { entriesIn } from '../../mod/gameplay-entries.ts';
import { namedOf } from '../../mod/known-names.ts';
import type { Mod } from '../../mod/mod.ts';
import { type PlainRecord, plainRecord } from '../../mod/plain-value.ts';
import type { Symbols } from '../../mod/symbols/symbols.ts';
import { uniqueBy } from '../../pure/collections.ts';
import { capitalise, quote } from '../../pure/wording.ts';
import { field, textOf } from '../../pure/yaml-tree.ts';
import { UserError } from '../../support/user-error.ts';
import { type Thumbnail, thumbnailOf } from '../file-kinds.ts';
import { type DamageRow, damageRows } from './damage-rows.ts';

/** An entry of one of the mod's files, which a form can edit. */
export interface EntryAt {
  file: string;
  section: string;
  index: number;
}

/** A picture that config names. Without `file` it is the game's, or missing. */
export interface NamedArt {
  label: string;
  name?: string;
  file?: Thumbnail;
}

export interface LookView {
  faction: string;
  /** The row of the palette that the faction mostly plays in. */
  army: string;
  entry?: EntryAt;
  art: Record<LookSlot['field'], NamedArt>;
  hasBattleScreen: boolean;
  /** Seconds from the start of its attack to the blow. */
  hitDelay: number;
}

export interface UnitView {
  id: string;
  title: string;
  isOwn: boolean;
  /** Its class, and then each change of it. */
  entries: EntryAt[];
  mismatch?: MovementMismatch;
  weapons: { id: string; entry?: EntryAt }[];
  damage: DamageRow[];
  /** The game's class that its damage is shown beside, and all that could be. */
  beside?: string;
  comparable: string[];
  verbs: string[];
  texts: { label: string; key: string }[];
  looks: LookView[];
  pictures: NamedArt[];
  sounds: { moment: string; event?: string; clip?: string }[];
  /** Absent for what no building can recruit. */
  recruiters?: { id: string; recruits: boolean }[];
  commander?: { id: string; entry: EntryAt };
  groove?: { id: string; entry?: EntryAt };
}

const ART_LABELS = {
  mapAnimation: 'On the map',
  battleAnimation: 'In battle',
  smallPortrait: 'Small portrait',
  mediumPortrait: 'Portrait',
};
const MAP_MOMENTS = ['attackMap', 'hitMap', 'deathMap', 'runMap'];

const textIn = (value: PlainValue | undefined): string | undefined => namesIn([value ?? null].flat())[0];

/** One unit class or commander, gathered from whichever files hold its parts. */
class UnitParts {
  constructor(
    readonly mod: Mod,
    readonly symbols: Symbols,
  ) {}

  entries(section: string, fields: Record<string, string | undefined>): (EntryAt & { value: PlainRecord })[] {
    return entriesIn(this.mod, section)
      .filter(({ entry }) => Object.entries(fields).every(([key, text]) => textOf(field(entry, key)) === text))
      .map(({ file, entry, index }) => ({ file: file.path, section, index, value: plainRecord(entry) }));
  }

  art(label: string, value: PlainValue | undefined): NamedArt {
    const name = textIn(value);
    const bare = name?.replace(/^:img:/, '') ?? '';
    const definition = this.symbols.definitionOf('image', bare) ?? this.symbols.definitionOf('animation', bare);
    return { label, name, file: thumbnailOf(definition?.file) };
  }

  look(look: PlainRecord): LookView {
    const faction = textIn(look.faction) ?? '';
    const art = LOOK_ART.map((key) => [key, this.art(ART_LABELS[key], look[key])]);
    return {
      faction,
      army: textIn(effectiveEntries(this.mod, this.symbols, 'faction').get(faction)?.value.stdColour) ?? 'red',
      entry: this.entries('units', { class: textIn(look.class), faction }).at(-1),
      art: Object.fromEntries(art) as LookView['art'],
      hasBattleScreen: look.hasBattleScreen !== false && look.battleAnimation !== undefined,
      hitDelay: Number(textIn(recordIn(listIn(look.attacks)[0]).hitDelay)) || 0,
    };
  }

  sounds(looks: readonly PlainRecord[]): UnitView['sounds'] {
    const events = recordIn(looks[0]?.sounds);
    return [...new Set([...MAP_MOMENTS, ...Object.keys(events)])].map((moment) => {
      const event = textIn(events[moment]);
      const { file } = this.symbols.definitionOf('audioEvent', event ?? '') ?? {};
      const clip = this.symbols.referencesTo('clip').find((use) => use.file === file);
      return { moment, event, clip: this.symbols.definitionOf('clip', clip?.name ?? '')?.file.path };
    });
  }

  pictures({ classIcon }: PlainRecord, commander: PlainRecord = {}): NamedArt[] {
    const large = textIn(commander.cutscenePortrait);
    return [
      this.art('Icon', classIcon),
      ...Object.entries(recordIn(commander.portrait)).map(([mood, name]) => this.art(capitalise(mood), name)),
      this.art('In cutscenes', large),
      this.art('Groove', large && `${large}_groove.png`),
    ].filter(({ file }) => file);
  }
}

function textsOf(
  { mod, symbols }: UnitParts,
  unit: EffectiveEntry,
  looks: readonly PlainRecord[],
  commander: PlainRecord = {},
  groove: PlainRecord = {},
): UnitView['texts'] {
  const named: [label: string, key: PlainValue | undefined][] = [
    ['Name', commander.name ?? unit.value.name],
    ['Title', commander.title],
    ['Description', `unit_description_${unit.id}`],
    ...looks.map(({ faction, name }): [string, PlainValue | undefined] => [
      `Name in the ${namedOf(mod, symbols, 'faction', textIn(faction) ?? '').name} army`,
      name,
    ]),
    ['Name of the groove', groove.name],
    ['What the groove does', groove.description],
  ];
  return uniqueBy(
    named.flatMap(([label, key]) => (typeof key === 'string' ? { label, key } : [])),
    ({ key }) => key,
  );
}

function recruitersFor(unit: EffectiveEntry, classes: readonly EffectiveEntry[]): UnitView['recruiters'] {
  if (unit.value.isCommander === true || unit.value.isStructure === true) return undefined;
  const present = recruitersOf(unit, classes);
  return classes
    .filter(({ value }) => namesIn(value.recruitTags).length > 0)
    .map(({ id }) => ({ id, recruits: present.includes(id) }));
}

export function unitView(mod: Mod, symbols: Symbols, id: string, beside?: string): UnitView {
  const balance = new Balance(mod, symbols);
  const unit = effectiveEntries(mod, symbols, 'unitClass').get(id);
  if (!unit) throw new UserError(`There is no unit class ${quote(id)}.`, 'It may have been renamed or deleted.');
  const parts = new UnitParts(mod, symbols);
  const looks = effectiveLooks(mod, symbols, id);
  const [commander] = parts.entries('commanders', { unitClassId: id });
  const grooveId = textIn(unit.value.grooveId);
  const groove = effectiveEntries(mod, symbols, 'groove').get(grooveId ?? '')?.value;
  const texts = textsOf(parts, unit, looks, commander?.value, groove);
  return {
    id,
    title: namedOf(mod, symbols, 'unitClass', id).name,
    isOwn: !unit.original,
    entries: [...parts.entries('unitClasses', { id }).slice(-1), ...parts.entries('modifyingUnitClasses', { id })],
    mismatch: movementMismatch(balance, unit),
    weapons: namesIn(unit.value.weapons).map((weapon) => ({
      id: weapon,
      entry: parts.entries('weapons', { id: weapon }).at(-1),
    })),
    ...damageRows(balance, unit, beside),
    verbs: namesIn(unit.value.verbs),
    texts,
    looks: looks.map((look) => parts.look(look)),
    pictures: parts.pictures(unit.value, commander?.value),
    sounds: parts.sounds(looks),
    recruiters: recruitersFor(unit, balance.classes),
    commander: commander && { id: textIn(commander.value.id) ?? '', entry: commander },
    groove:
      grooveId === undefined ? undefined : { id: grooveId, entry: parts.entries('grooves', { id: grooveId }).at(-1) },
  };
}
