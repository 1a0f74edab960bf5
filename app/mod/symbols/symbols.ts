import { groupBy, joined } from '../../pure/collections.ts';
import { lazy, memoized, memoizedByItems } from '../../support/memo.ts';
import type { BaseGame } from '../base/base-game.ts';
import type { Mod } from '../mod.ts';
import { schemaNameOf } from '../schema/load.ts';
import { isScript } from '../scripts.ts';
import { rulebookOf } from '../triggers/read.ts';
import { assetDefinitions } from './bind-assets.ts';
import { bindTextMaps } from './bind-maps.ts';
import { bindScript } from './bind-script.ts';
import { bindRulebook } from './bind-triggers.ts';
import { bindYaml } from './bind-yaml.ts';
import type { Kind } from './kinds.ts';
import type { Definition, Definitions, Own, Reference } from './symbol.ts';

export type { Own };

/** Sorts lists, each from one file or from the art, by kind. A kind's list is one object while its parts are. */
function sorter<Item extends { kind: Kind }>(): (lists: readonly (readonly Item[])[]) => Map<Kind, readonly Item[]> {
  const split = memoized((list: readonly Item[]) => [...groupBy(list, ({ kind }) => kind).values()]);
  const join = memoizedByItems((parts: readonly Item[][]) => joined(parts));
  return (lists) => {
    const parts = groupBy(joined(lists.filter(({ length }) => length > 0).map(split)), (part) => part[0].kind);
    return new Map(Array.from(parts, ([kind, ofKind]) => [kind, join(ofKind)]));
  };
}

const NONE: readonly never[] = [];
const [sortDefinitions, sortReferences] = [sorter<Definition>(), sorter<Reference>()];
const byName = memoized((definitions: readonly Definition[]) => groupBy(definitions, ({ name }) => name));
const namesIn = memoized((references: readonly Reference[]) => new Set(references.map(({ name }) => name)));

/**
 * Every name that a mod defines and uses, laid over the base game. What it gives for one kind stays one object
 * until a file with that kind of name changes, so an edit redoes only what is made from those.
 */
export class Symbols implements Definitions {
  readonly definitions: Definition[];
  readonly references: Reference[];
  readonly labels: ReadonlySet<string>;
  readonly definitionsByKind: ReadonlyMap<Kind, readonly Definition[]>;
  readonly referencesByKind: ReadonlyMap<Kind, readonly Reference[]>;
  private readonly byKind: Map<Kind, Own>;
  private readonly namesByKind = lazy(() => Array.from(this.referencesByKind.values(), namesIn));

  constructor(
    mod: Mod,
    readonly base: BaseGame,
    /** Names that only decoding the art tells. */
    fromArt: readonly Definition[] = [],
  ) {
    const described = mod.files().filter(schemaNameOf);
    const bindings = [...described.map((file) => bindYaml(file, mod.game)), bindRulebook(rulebookOf(mod))];
    const defined = [...bindings.map(({ definitions }) => definitions), ...mod.sources.map(assetDefinitions), fromArt];
    const used = [
      ...bindings.map(({ references }) => references),
      ...mod.sources.filter(isScript).map((file) => bindScript(file, base)),
      ...bindTextMaps(mod),
    ];
    this.definitions = joined(defined);
    this.references = joined(used);
    this.labels = new Set(joined(bindings.map(({ labels }) => labels)));
    this.definitionsByKind = sortDefinitions(defined);
    this.referencesByKind = sortReferences(used);
    this.byKind = new Map(Array.from(this.definitionsByKind, ([kind, definitions]) => [kind, byName(definitions)]));
  }

  own(kind: Kind): Own {
    return this.byKind.get(kind) ?? byName(NONE);
  }

  referencesTo(kind: Kind): readonly Reference[] {
    return this.referencesByKind.get(kind) ?? NONE;
  }

  /** Whether a reference has this name, for that kind of thing or else for any. */
  isNamed(name: string, kind?: Kind): boolean {
    return kind ? namesIn(this.referencesTo(kind)).has(name) : this.namesByKind().some((names) => names.has(name));
  }

  /** The string keys that the game builds from the mod's ids. */
  impliedStrings(): string[] {
    return joined(this.definitions.map(({ implied = NONE }) => implied));
  }

  /** The one that counts, if the mod has any. */
  definitionOf(kind: Kind, name: string): Definition | undefined {
    return this.own(kind).get(name)?.at(-1);
  }

  exists(kind: Kind, name: string): boolean {
    return this.own(kind).has(name) || this.base.has(kind, name);
  }

  /** The mod's names first. */
  names(kind: Kind): string[] {
    return [...new Set([...this.own(kind).keys(), ...this.base.names(kind)])];
  }

  /** The mod's definitions of ids that the game is known not to have. */
  added(kind: Kind): Definition[] {
    if (!this.base.knowsAll(kind)) return [];
    return [...this.own(kind)].flatMap(([name, definitions]) =>
      this.base.has(kind, name) ? [] : definitions.slice(-1),
    );
  }
}
