import { DamageModel } from '../../mod/damage.ts';
import type { PlainRecord } from '../../mod/plain-value.ts';
import { briefNameAndId } from '../../pure/names.ts';
import { memoized } from '../../support/memo.ts';
import { compareBytewise } from '../../support/order.ts';
import {
  type Terrain,
  type UnitClass,
  type Verb,
  readAiProfile,
  readBiome,
  readGizmo,
  readGroove,
  readParameterTypes,
  readTerrain,
  readUnitClass,
  readVerb,
  readWeapon,
  readWeather,
  readWeatherFrequency,
} from './entries.ts';
import type { PlayedKind, Playset } from './playset.ts';

/** The game gives this order itself, in place of one that ran into a hidden enemy. */
export const AMBUSHED = 'ambushed';

/** The config of the game and the mod together. */
export class Catalogue {
  readonly classes;
  readonly weapons;
  readonly verbs;
  readonly grooves;
  readonly terrains;
  readonly biomes;
  readonly weathers;
  readonly weatherFrequencies;
  readonly gizmos;
  readonly actions;
  readonly conditions;
  readonly aiProfiles;
  readonly damage: DamageModel;

  constructor(readonly playset: Playset) {
    const read = <T>(kind: PlayedKind, reader: (id: string, entry: PlainRecord) => T): Map<string, T> =>
      new Map(Array.from(playset.config[kind], ([id, { value }]) => [id, reader(id, value)]));
    this.classes = read('unitClass', readUnitClass);
    this.weapons = read('weapon', readWeapon);
    this.verbs = read('verb', readVerb);
    this.grooves = read('groove', readGroove);
    this.terrains = read('terrain', readTerrain);
    this.biomes = read('biome', readBiome);
    this.weathers = read('weather', readWeather);
    this.weatherFrequencies = read('weatherFrequency', readWeatherFrequency);
    this.gizmos = read('gizmo', readGizmo);
    this.actions = read('triggerAction', readParameterTypes);
    this.conditions = read('triggerCondition', readParameterTypes);
    this.aiProfiles = read('aiProfile', readAiProfile);
    const plain = (kind: PlayedKind): Map<string, PlainRecord> => read(kind, (_id, entry) => entry);
    this.damage = new DamageModel({
      unitClass: plain('unitClass'),
      weapon: plain('weapon'),
      terrain: plain('terrain'),
    });
  }

  classOf({ unitClassId }: { unitClassId: string }): UnitClass {
    return this.classes.get(unitClassId) ?? readUnitClass(unitClassId, {});
  }

  /** For people: "Village (city)". */
  nameOf(kind: 'unitClass' | 'terrain' | 'verb', id: string): string {
    return briefNameAndId(this.playset.named[kind]?.find((named) => named.id === id) ?? { id, name: id });
  }

  terrain(id: string): Terrain {
    return this.terrains.get(id) ?? readTerrain(id, {});
  }

  maxGrooveOf({ grooveId }: UnitClass): number {
    return this.grooves.get(grooveId)?.maxCharge ?? 0;
  }

  /** Those that its config lists, and those that the game adds. */
  readonly verbsOf = memoized((unitClass: UnitClass): Verb[] => {
    const { hasTurn, isStructure, weapons, attackVerb, verbs, grooveId, canBeReinforced } = unitClass;
    if (!hasTurn) return [];
    const universal = [...this.verbs.values()].filter(({ id, isUniversal }) => isUniversal && id !== AMBUSHED);
    const ids = [
      ...(weapons.length > 0 ? [attackVerb] : []),
      ...(this.grooves.get(grooveId)?.verbs ?? []),
      ...verbs,
      ...(canBeReinforced && !isStructure ? ['reinforce'] : []),
      ...universal.map(({ id }) => id),
      ...(isStructure ? [] : ['wait']),
    ];
    return [...new Set(ids)].flatMap((id) => this.verbs.get(id) ?? []);
  });

  readonly recruitsOf = memoized(({ recruitTags }: UnitClass): string[] =>
    [...this.classes.values()]
      .filter(({ isRecruitable, tags }) => isRecruitable && tags.some((tag) => recruitTags.includes(tag)))
      .sort((a, b) => a.cost - b.cost || compareBytewise(a.id, b.id))
      .map(({ id }) => id),
  );

  standsOn(unitClassId: string, terrain: string): boolean {
    return this.terrain(terrain).costs.has(this.classOf({ unitClassId }).movement);
  }

  /** False for a class whose death needs a script that is absent. */
  canPlay({ deathVerb }: UnitClass): boolean {
    const verb = this.verbs.get(deathVerb);
    return !verb || this.hasScript(verb);
  }

  /** Whether the AI asks the verb's script for orders. It has ways of its own to attack, capture and recruit. */
  hasAi(verb: Verb): boolean {
    return verb.aiUses || (this.playset.scripts.get(verb.script)?.text.includes('generateOrders') ?? false);
  }

  /** The game's config marks none of its own, and the AI uses every groove. */
  isUsedByAi({ id, aiUses }: Verb): boolean {
    const isGroove = [...this.grooves.values()].some(({ verbs }) => verbs.includes(id));
    return aiUses || isGroove || this.playset.config.verb.get(id)?.isNew === false;
  }

  /** The game's verbs mostly have none while the game is absent. */
  hasScript({ script }: Verb): boolean {
    return this.playset.scripts.has(script);
  }

  /** The files of the game's own verbs that its folder should have, and has not. */
  scriptsLackedByGame(): string[] {
    const { rules, gameModules } = this.playset;
    const verbs = rules === 'game' ? [...this.verbs.values()] : [];
    const lacking = verbs.filter((verb) => !this.hasScript(verb) && gameModules.has(verb.script));
    return [...new Set(lacking.map(({ script }) => `lua/${script}.lua`))];
  }
}

/** The classes that can use a verb, or die by it. */
export function holdersOf(catalogue: Catalogue, { id }: Verb): UnitClass[] {
  return [...catalogue.classes.values()].filter(
    (unitClass) => unitClass.deathVerb === id || catalogue.verbsOf(unitClass).some((verb) => verb.id === id),
  );
}
