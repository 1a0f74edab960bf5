import { entriesIn } from '../../mod/gameplay-entries.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { texturePlans } from '../../mod/sprites/textures.ts';
import type { Kind } from '../../mod/symbols/kinds.ts';
import type { Definition, Reference } from '../../mod/symbols/symbol.ts';
import { type FileSpan, usagesOf } from '../../mod/symbols/usages.ts';
import type { Span } from '../../pure/line-index.ts';
import { TESTS } from '../../pure/mod-paths.ts';
import { type YamlMap, field, textOf } from '../../pure/yaml-tree.ts';
import type { Authoring } from '../authoring.ts';

/** What a unit can own. Its faction and its tags are more than it. */
const OWNED: readonly Kind[] = [
  'weapon',
  'verb',
  'groove',
  'script',
  'string',
  'animation',
  'image',
  'audioEvent',
  'clip',
];

export interface Entry {
  file: SourceFile;
  section: string;
  index: number;
  span: YamlMap;
}

const SECTIONS: Partial<Record<Kind, [section: string, key: string][]>> = {
  unitClass: [
    ['unitClasses', 'id'],
    ['modifyingUnitClasses', 'id'],
    ['units', 'class'],
    ['commanders', 'unitClassId'],
  ],
  weapon: [['weapons', 'id']],
  verb: [['verbs', 'id']],
  groove: [['grooves', 'id']],
};

/** All of a mod that is there for one unit class alone: its entries, and what nothing else names. */
export class Belongings {
  readonly entries: Entry[] = [];
  readonly files = new Set<SourceFile>();
  readonly strings = new Set<string>();
  /** Its own id, and that of its commander. */
  readonly names: [Kind, string][];
  private readonly taken = new Set<string>();

  constructor(
    private readonly authoring: Authoring,
    unit: string,
  ) {
    this.takeEntries('unitClass', unit);
    const commanders = this.entries
      .filter(({ section }) => section === 'commanders')
      .map(({ span }) => textOf(field(span, 'id')) ?? '');
    this.names = [['unitClass', unit], ...commanders.map((id): [Kind, string] => ['commander', id])];
    for (const id of commanders) this.takeTests(id);
    let before;
    do {
      before = this.taken.size;
      for (const [kind, name] of this.named()) if (this.isOnlyOurs(kind, name)) this.take(kind, name);
    } while (this.taken.size > before);
  }

  holds({ file, span }: { file: SourceFile; span?: Span }): boolean {
    const isAround = (entry: Entry): boolean =>
      entry.file === file && span !== undefined && entry.span.start <= span.start && span.start < entry.span.end;
    return this.files.has(file) || this.entries.some(isAround);
  }

  /** Where the rest of the mod uses a name, or may. */
  usesElsewhere(kind: Kind, name: string): FileSpan[] {
    const { mod, symbols } = this.authoring;
    const { certain, possible } = usagesOf(mod, symbols, kind, name);
    const asSprite = symbols.references.filter((reference) => reference.name === `:img:${name}`);
    const definitions = symbols.own(kind).get(name) ?? [];
    const defines = ({ file, span }: FileSpan): boolean =>
      definitions.some((other) => other.file === file && other.span?.start === span.start);
    return [...certain, ...possible, ...asSprite].filter((place) => !this.holds(place) && !defines(place));
  }

  private *named(): Generator<[Kind, string]> {
    const { definitions, references } = this.authoring.symbols;
    for (const { implied = [], label } of definitions.filter((definition) => this.holds(definition)))
      for (const key of [...implied, label ?? '']) yield ['string', key];
    for (const reference of references.filter((other) => this.holds(other))) yield* meaningsOf(reference);
    // The game finds this picture by the portrait's name.
    for (const portrait of this.entries.flatMap(({ span }) => textOf(field(span, 'cutscenePortrait')) ?? []))
      yield ['image', `${portrait}_groove.png`];
  }

  private isOnlyOurs(kind: Kind, name: string): boolean {
    const { mod, symbols } = this.authoring;
    const isOwn = OWNED.includes(kind) && symbols.own(kind).has(name) && !symbols.base.has(kind, name);
    if (!isOwn || this.taken.has(`${kind} ${name}`)) return false;
    const file = symbols.definitionOf(kind, name)?.file;
    // A script here is run for its own sake, and an image may be used under its other name.
    const outlivesIt = ({ kind: other, name: sheet }: Definition): boolean =>
      other === 'sheet' &&
      texturePlans(mod).plans.some(
        (plan) => plan.sheet === sheet && plan.sources.some((source) => source.file !== file),
      );
    const aliases = symbols.definitions.filter((other) => other.file === file && !other.span && !outlivesIt(other));
    const isItsMeta = (place: FileSpan): boolean => place.file.path === `${file?.path}.meta`;
    return (
      !file?.assetPath.startsWith('lua/initialized/') &&
      [{ kind, name }, ...aliases].every((alias) => this.usesElsewhere(alias.kind, alias.name).every(isItsMeta))
    );
  }

  private take(kind: Kind, name: string): void {
    this.taken.add(`${kind} ${name}`);
    const definitions: Definition[] = this.authoring.symbols.own(kind).get(name) ?? [];
    if (kind === 'string') this.strings.add(name);
    else if (SECTIONS[kind]) this.takeEntries(kind, name);
    else for (const { file } of definitions) this.files.add(file);
  }

  private takeEntries(kind: Kind, id: string): void {
    for (const [section, key] of SECTIONS[kind] ?? [])
      for (const { file, entry, index } of entriesIn(this.authoring.mod, section))
        if (textOf(field(entry, key)) === id) this.entries.push({ file, section, index, span: entry });
    if (kind !== 'unitClass') return;
    this.takeTests(id);
    // A verb's test comes with the verb, and would otherwise keep it.
    const verbs = this.authoring.symbols.referencesTo('verb').filter((use) => this.holds(use));
    for (const { name } of verbs)
      if (
        this.usesElsewhere('verb', name).every(
          ({ file }) => file.path === `${TESTS}/${name}.lua` || file.assetPath === `lua/verbs/${name}.lua`,
        )
      )
        this.takeTests(name);
  }

  private takeTests(id: string): void {
    const file = this.authoring.mod.file(`${TESTS}/${id}.lua`);
    if (file) this.files.add(file);
  }
}

function meaningsOf({ kind, name }: Reference): [Kind, string][] {
  if (kind === 'art' || name.startsWith(':img:'))
    return (['animation', 'image'] as const).map((asset) => [asset, name.replace(':img:', '')]);
  return [[kind, name]];
}
