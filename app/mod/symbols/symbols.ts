import { groupBy } from '../../pure/collections.ts';
import type { BaseGame } from '../base/base-game.ts';
import type { Mod } from '../mod.ts';
import { isScript } from '../scripts.ts';
import { rulebookOf } from '../triggers/read.ts';
import { assetDefinitions } from './bind-assets.ts';
import { bindScript } from './bind-script.ts';
import { bindRulebook } from './bind-triggers.ts';
import { bindYaml } from './bind-yaml.ts';
import type { Kind } from './kinds.ts';
import type { Definition, Reference } from './symbol.ts';

const NONE: ReadonlyMap<string, Definition[]> = new Map();

/** Every name that a mod defines and uses, laid over the base game. */
export class Symbols {
  readonly definitions: Definition[];
  readonly references: Reference[];
  readonly labels: ReadonlySet<string>;
  private readonly byKind: Map<Kind, Map<string, Definition[]>>;

  constructor(
    mod: Mod,
    readonly base: BaseGame,
    /** Names that only decoding the art tells. */
    fromArt: readonly Definition[] = [],
  ) {
    const bindings = [...mod.files().map((file) => bindYaml(file, mod.game)), bindRulebook(rulebookOf(mod))];
    this.definitions = [
      ...bindings.flatMap(({ definitions }) => definitions),
      ...mod.sources.flatMap(assetDefinitions),
      ...fromArt,
    ];
    this.references = [
      ...bindings.flatMap(({ references }) => references),
      ...mod.sources.filter(isScript).flatMap((file) => bindScript(file, base)),
    ];
    this.labels = new Set(bindings.flatMap(({ labels }) => labels));
    const kinds = groupBy(this.definitions, ({ kind }) => kind);
    this.byKind = new Map(Array.from(kinds, ([kind, definitions]) => [kind, groupBy(definitions, ({ name }) => name)]));
  }

  /** The mod's definitions of a kind, by name, in file order. */
  own(kind: Kind): ReadonlyMap<string, Definition[]> {
    return this.byKind.get(kind) ?? NONE;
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
