import type { Tile } from '../../../pure/tiles.ts';
import type { Random } from '../../../support/random.ts';
import type { Setup } from '../../board/setup.ts';
import { canStandOn } from '../../board/tiles.ts';
import type { Command } from '../../match/commands.ts';
import type { Catalogue } from '../../playset/catalogue.ts';
import type { Terrain, UnitClass } from '../../playset/entries.ts';
import type { PlacedUnit } from './board-generator.ts';
import { actorOf } from './command-parts.ts';
import { type Share, dealt } from './shares.ts';

interface Pair {
  attacker: UnitClass;
  terrain: Terrain;
  tries: number;
}

interface Duel extends Pair {
  defender: UnitClass;
  /** Under the attacker, and under the defender. */
  grounds: [Terrain, Terrain];
  range: number;
}

const BIOME = 'grass';
const DUELS_A_MATCH = 6;
const MOST_TRIES = 2;
const COMBAT_MODULES = /wargroove\/(combat|passive_conditions|unit_post_combat)|verbs\/attack/;
const REPLACES_A_PART_OF_COMBAT = /\.(getWeaponDamage\w*|get\w+DefenceAt|startCombat|doPostCombat) *=[^=]/;

/** A verb that only asks the game's combat for some damage does not. */
export function changesCombat({ playset, verbs }: Catalogue): boolean {
  const ofVerbs = new Set(Array.from(verbs.values(), ({ script }) => script));
  return [...playset.scripts].some(
    ([name, { isOwn, origins, text }]) =>
      isOwn &&
      !origins &&
      (COMBAT_MODULES.test(name) ||
        REPLACES_A_PART_OF_COMBAT.test(text) ||
        (!ofVerbs.has(name) && COMBAT_MODULES.test(text))),
  );
}

/** For a mod that changes combat: matches in which every class with a weapon attacks on every terrain. */
export class Duels {
  /** Of pairs of a class and a terrain. */
  readonly count: number;
  private readonly classes: UnitClass[];
  private readonly terrains: Terrain[];
  private readonly waiting: Pair[];
  /** Those of the latest match, a row of the board each. */
  private playing: Duel[] = [];

  constructor(
    private readonly catalogue: Catalogue,
    private readonly random: Random,
    share?: Share,
  ) {
    this.classes = [...catalogue.classes.values()].filter((one) => one.isPlaceable && catalogue.canPlay(one));
    this.terrains = [...catalogue.terrains.values()].filter(({ isPlaceable }) => isPlaceable);
    const attackers = this.classes.filter(({ hasTurn, weapons }) => hasTurn && weapons.length > 0);
    const pairs = attackers.flatMap((attacker) => this.terrains.map((terrain) => ({ attacker, terrain, tries: 0 })));
    this.waiting = changesCombat(catalogue) ? random.shuffled(dealt(pairs, share)) : [];
    this.count = this.waiting.length;
  }

  /** From 1 down to 0. */
  get shareLeft(): number {
    return this.waiting.length / Math.max(this.count, 1);
  }

  next(): { setup: Setup; commands: Command[] } | undefined {
    this.playing = [];
    for (let pair; this.playing.length < DUELS_A_MATCH && (pair = this.waiting.pop());) {
      const duel = this.duelOf(pair);
      if (duel) this.playing.push(duel);
    }
    const commands = this.playing.map(({ attacker, range }, y): Command => ({
      type: 'order',
      unit: { x: 0, y },
      verb: attacker.attackVerb,
      target: { x: range, y },
    }));
    return commands.length > 0 ? { setup: this.board(), commands } : undefined;
  }

  /** An attack of the latest match that the scripts did not allow is tried again, with another defender. */
  retryAllBut(taken: readonly Command[]): void {
    for (const [row, { attacker, terrain, tries }] of this.playing.entries())
      if (tries + 1 < MOST_TRIES && !taken.some((command) => actorOf(command)?.y === row))
        this.waiting.push({ attacker, terrain, tries: tries + 1 });
  }

  /** With the terrain under both, or else under the one that can be on it. */
  private duelOf(pair: Pair): Duel | undefined {
    const { catalogue, random } = this;
    const { attacker, terrain, tries } = pair;
    const weapons = attacker.weapons.flatMap((id) => catalogue.weapons.get(id) ?? []);
    const defenders = random.shuffled(this.classes.filter(({ id, isCommander }) => id !== 'hq' && !isCommander));
    const habitat = [terrain, ...this.terrains].find((ground) => canStandOn(BIOME, attacker, ground));
    const others = habitat === terrain ? random.shuffled(this.terrains) : [];
    for (const ground of tries > 0 ? [...others, terrain] : [terrain, ...others])
      for (const defender of defenders.filter((one) => canStandOn(BIOME, one, ground))) {
        const weapon = weapons.find(({ id }) => catalogue.damage.damageOn(ground.group, id, defender.id) > 0);
        if (weapon && habitat)
          return { ...pair, defender, grounds: [habitat, ground], range: Math.max(weapon.minRange, 1) };
      }
    return undefined;
  }

  /** Below the rows of the duels are the strongholds, and the commanders that no duel has. */
  private board(): Setup {
    const { playing, classes, random } = this;
    const width = Math.max(...playing.map(({ range }) => range + 1), 4);
    const [paint, units]: [Record<string, Tile[]>, PlacedUnit[]] = [{}, []];
    for (const [y, { attacker, defender, grounds, range }] of playing.entries())
      for (const [player, { id, isCommander, maxHealth }] of [attacker, defender].entries()) {
        const place = { x: player * range, y };
        const isHurt = !isCommander && maxHealth > 50 && random.chance(0.2);
        (paint[grounds[player]?.id ?? ''] ??= []).push(place);
        units.push({ class: id, player, ...place, ...(isHurt && { health: random.pick([5, 50]) }) });
      }
    const commanders = classes.filter(({ id, isCommander }) => isCommander && this.catalogue.standsOn(id, 'plains'));
    for (const player of [0, 1]) {
      const isLed = player === 0 && playing.some(({ attacker }) => attacker.isCommander);
      const rest = [classes.find(({ id }) => id === 'hq'), isLed ? undefined : random.pick(commanders)];
      for (const [row, one] of rest.entries())
        if (one) units.push({ class: one.id, player, x: player * (width - 1), y: playing.length + row });
    }
    const conditions = { seed: random.between(1, 999), luck: random.chance(0.5), players: [{}, {}] };
    return { width, height: playing.length + 2, ...conditions, paint, units };
  }
}
