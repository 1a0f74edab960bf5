import { type Tile, isSameTile } from '../../../pure/tiles.ts';
import type { Random } from '../../../support/random.ts';
import { NEUTRAL } from '../../board/board.ts';
import type { Setup } from '../../board/setup.ts';
import { allTiles, canStandOn, distance, tileOf } from '../../board/tiles.ts';
import type { Command } from '../../match/commands.ts';
import type { Catalogue } from '../../playset/catalogue.ts';
import type { UnitClass } from '../../playset/entries.ts';
import type { PlacedUnit } from './board-generator.ts';
import type { Clues } from './clues.ts';
import { actorOf } from './command-parts.ts';
import type { Goal } from './goals.ts';
import type { Approach } from './steering.ts';
import type { TriggerWriter } from './trigger-writer.ts';

/** A way to change a match, and how much the clues speak for it. */
type Change = [weight: number, make: () => void];

/** A change of this weight would always be made. One is made in any case. */
const SURE_WEIGHT = 12;
const MOST_ROUNDS = 12;
const PLENTY_OF_GOLD = 20_000;

/** A copy of a match, changed in the things that some conditions compare. It stays one that people could play. */
export class Variation {
  readonly setup: Setup;
  /** Those before the last. */
  readonly commands: Command[];
  /** Where the unit of the last command stands before it. */
  readonly actor?: Tile;
  /** Where it moves to, and what it aims at. */
  readonly focus: [Tile, ...Tile[]];
  private readonly target?: Tile;
  /** Those that the clues name. */
  readonly classes: UnitClass[];
  private readonly terrains: string[];

  constructor(
    private readonly approach: Approach,
    private readonly clues: Clues,
    /** With how much each has in common with the clues. */
    private readonly relatedSteps: Map<Goal, number>,
    private readonly catalogue: Catalogue,
    private readonly writer: TriggerWriter,
    private readonly random: Random,
  ) {
    const { setup, earlier, last, centre } = approach;
    this.setup = structuredClone(setup);
    const actor = (this.actor = actorOf(last));
    // A match that needs none of its earlier commands is cheaper to go on from.
    const couldStart = setup.units?.some((unit) => unit.player === 0 && actor && isSameTile(unit, actor));
    this.commands =
      couldStart && random.chance(earlier.every(({ type }) => type === 'order') ? 0.5 : 0.15) ? [] : [...earlier];
    const moveTo = last?.type === 'order' || last?.type === 'verbs' ? last.moveTo : undefined;
    this.target = last?.type === 'order' ? last.target : undefined;
    this.focus = [moveTo ?? actor ?? centre, ...(this.target ? [this.target] : [])];
    this.classes = clues.strings.flatMap((name) => this.classesCalled(name));
    this.terrains = clues.strings.filter((name) => catalogue.terrains.get(name)?.isPlaceable);

    const changes = this.changes();
    const surely = random.weighted(changes, ([weight]) => weight ** 2);
    for (const change of changes) if (change === surely || random.chance(change[0] / SURE_WEIGHT)) change[1]();
  }

  private changes(): Change[] {
    const { setup, random, catalogue, clues, classes, terrains } = this;
    const about = (...words: string[]): number => (words.some((word) => clues.words.has(word)) ? 1 : 0.03);
    const player = setup.players?.[this.drawUnit()?.player ?? 0] ?? {};
    const namesOtherText = clues.strings.length > 2 * (classes.length + terrains.length);
    const weathers = [...catalogue.weathers.keys()];
    const affinity = Math.max(...this.relatedSteps.values(), 0);
    return [
      [classes.length > 0 ? 4 : 0.3 + about('class', 'tag'), () => this.replaceUnit()],
      [classes.length > 0 ? 4 : 0.3 + about('unit'), () => this.addUnit()],
      [classes.length > 0 ? 4 * about('param', 'recruit') : 0, () => this.useRecruiter()],
      [terrains.length > 0 ? 6 : 2 * about('terrain', 'water', 'stand'), () => this.paintAroundFocus()],
      [(clues.words.has('number') ? 4 : 1) * about('turn'), () => this.passRounds()],
      [4 * about('health', 'damage', 'dead', 'death'), () => this.setHealth()],
      [2 * about('groove'), () => this.setGroove()],
      [4 * about('money', 'gold', 'cost'), () => this.setGold()],
      [3 * about('allie', 'enemie', 'neutral') + about('player'), () => this.changeOwner()],
      [3 * about('loaded', 'transport', 'transported', 'unload'), () => this.loadPassenger()],
      [2 * about('see', 'fog', 'visible', 'vision'), () => (setup.fog = !setup.fog)],
      [2 * about('human', 'local'), () => (player.isHuman = player.isHuman === false)],
      [3 * about('weather', ...weathers), () => (setup.weather = random.pick(weathers))],
      [about('random', 'rng'), () => Object.assign(setup, { luck: true, seed: random.between(1, 999) })],
      [about('state', 'saved'), () => this.commands.push({ type: 'reload' })],
      [
        setup.triggers ? 1 + 3 * about('context') + (namesOtherText ? 4 : 0) : 0,
        () => this.writer.redraw(setup, this.focus[0], clues),
      ],
      [Math.min(0.3 + 2 * affinity, 6), () => this.addTrigger()],
    ];
  }

  private get units(): PlacedUnit[] {
    return (this.setup.units ??= []);
  }

  /** By its id or, as one of several, by a tag. */
  private classesCalled(name: string): UnitClass[] {
    const { catalogue, random } = this;
    const playable = [...catalogue.classes.values()].filter((unitClass) => catalogue.canPlay(unitClass));
    const named =
      playable.find(({ id }) => id === name) ??
      random.pick(playable.filter(({ tags, isPlaceable }) => isPlaceable && tags.includes(name)));
    return named && (named.isPlaceable || catalogue.playset.config.unitClass.get(named.id)?.isNew) ? [named] : [];
  }

  private drawClass(isWanted: (unitClass: UnitClass) => boolean = () => true): UnitClass | undefined {
    const { catalogue, random, clues } = this;
    const ordinary = [...catalogue.classes.values()].filter(
      (unitClass) => unitClass.isPlaceable && catalogue.canPlay(unitClass) && !unitClass.isCommander,
    );
    const isAllowed = (unitClass: UnitClass): boolean => unitClass.id !== 'hq' && isWanted(unitClass);
    const named = random.chance(0.9) ? random.pick(this.classes.filter(isAllowed)) : undefined;
    const isOfTheSort = ({ isStructure, inAir }: UnitClass): boolean =>
      (isStructure && clues.words.has('structure')) || (inAir && clues.words.has('air'));
    return named ?? random.weighted(ordinary.filter(isAllowed), (unitClass) => (isOfTheSort(unitClass) ? 5 : 1));
  }

  /** Those near the focus above all. `ofActor` is how much the unit of the last command counts. */
  private drawUnit(isWanted: (unitClass: UnitClass) => boolean = () => true, ofActor = 1): PlacedUnit | undefined {
    const { actor, focus } = this;
    const weightOf = (unit: Tile): number =>
      actor && isSameTile(actor, unit)
        ? ofActor
        : 1 / (1 + Math.min(...focus.map((place) => distance(place, unit)))) ** 3;
    return this.random.weighted(
      this.units.filter((unit) => isWanted(this.classOf(unit))),
      weightOf,
    );
  }

  private drawPlayer({ isStructure, isCommander }: UnitClass): number {
    const mayBeNeutral = isStructure || (this.clues.words.has('neutral') && !isCommander);
    return mayBeNeutral && this.random.chance(this.clues.words.has('neutral') ? 0.6 : 0.3)
      ? NEUTRAL
      : this.random.between(0, 1);
  }

  /** One that a condition names, or the next above or below. */
  private drawNumber(least: number, most: number): number {
    const { random, clues } = this;
    const named = random.pick(clues.numbers.filter((number) => number >= least - 1 && number <= most));
    const drawn = named === undefined || random.chance(0.1) ? random.between(least, most) : named;
    return Math.min(Math.max(Math.round(drawn) + random.pick([0, 0, 0, 1, -1]), least), most);
  }

  private classOf(unit: PlacedUnit): UnitClass {
    return this.catalogue.classOf({ unitClassId: unit.class });
  }

  private standsOn(unitClass: UnitClass, terrain: string): boolean {
    return canStandOn(this.setup.biome ?? 'grass', unitClass, this.catalogue.terrain(terrain));
  }

  private paint(place: Tile, terrain: string): void {
    const others = Object.entries(this.setup.paint ?? {}).map(([id, tiles]): [string, Tile[]] => [
      id,
      tiles.filter((other) => !isSameTile(other, place)),
    ]);
    const paint = Object.fromEntries(others.filter(([, tiles]) => tiles.length > 0));
    this.setup.paint = { ...paint, [terrain]: [...(paint[terrain] ?? []), tileOf(place)] };
  }

  /** On ground that it can stand on, and in place of any unit that is there. */
  private put(unitClass: UnitClass, player: number, place: Tile): void {
    const { paint = {}, terrain = 'plains' } = this.setup;
    const ground = Object.keys(paint).find((id) => paint[id]?.some((other) => isSameTile(other, place))) ?? terrain;
    const placeable = [...this.catalogue.terrains.values()].flatMap(({ id, isPlaceable }) => (isPlaceable ? id : []));
    const habitat = [ground, ...this.terrains, ...this.random.shuffled(placeable)].find((id) =>
      this.standsOn(unitClass, id),
    );
    if (habitat === undefined) return;
    if (habitat !== ground) this.paint(place, habitat);
    // A player has one commander.
    const gives = (unit: PlacedUnit): boolean =>
      isSameTile(unit, place) || (unitClass.isCommander && unit.player === player && this.classOf(unit).isCommander);
    const grooveCharge = this.catalogue.maxGrooveOf(unitClass);
    this.setup.units = [
      ...this.units.filter((unit) => !gives(unit)),
      { class: unitClass.id, player, ...tileOf(place), ...(grooveCharge > 0 && { grooveCharge }) },
    ];
  }

  private tilesAround(centre: Tile, radius: number): Tile[] {
    const { width = 1, height = 1 } = this.setup;
    return allTiles({ width, height }).filter((place) => distance(place, centre) <= radius);
  }

  private freeTileNear(centre: Tile): Tile | undefined {
    const free = this.tilesAround(centre, 3).filter(
      (place) => ![...this.units, this.focus[0]].some((unit) => isSameTile(unit, place)),
    );
    return this.random.weighted(free, (place) => 1 / (0.3 + distance(place, centre)) ** 4);
  }

  private replaceUnit(): void {
    const unitClass = this.drawClass();
    const unit = this.drawUnit(
      ({ id, isCommander }) => id !== 'hq' && (!isCommander || !!unitClass?.isCommander),
      this.target ? 0.5 : 0.05,
    );
    if (!unit || !unitClass) return;
    this.put(unitClass, unit.player === NEUTRAL ? this.drawPlayer(unitClass) : unit.player, unit);
  }

  private addUnit(): void {
    const [unitClass, place] = [this.drawClass(), this.freeTileNear(this.random.pick(this.focus))];
    if (unitClass && place) this.put(unitClass, this.drawPlayer(unitClass), place);
  }

  /** The unit of the last command becomes one that can recruit a class of the clues, and has the gold. */
  private useRecruiter(): void {
    const { catalogue, random, actor } = this;
    const wanted = random.pick(this.classes)?.id ?? '';
    const recruiter = this.drawClass((unitClass) => catalogue.recruitsOf(unitClass).includes(wanted));
    const unit = actor && this.units.find((other) => isSameTile(other, actor) && this.classOf(other).isStructure);
    if (!recruiter || !unit || unit.class === 'hq' || unit.player === NEUTRAL) return;
    this.put(recruiter, unit.player, unit);
    this.commands.push({ type: 'setGold', player: unit.player, gold: PLENTY_OF_GOLD });
  }

  private changeOwner(): void {
    const unit = this.drawUnit(({ id, isCommander }) => id !== 'hq' && !isCommander, 0.02);
    if (unit) unit.player = this.drawPlayer(this.classOf(unit));
    if (unit?.player === NEUTRAL) delete unit.health;
  }

  private paintAroundFocus(): void {
    const { random, catalogue } = this;
    const terrain =
      random.pick(this.terrains) ?? random.pick([...catalogue.terrains.values()].filter((it) => it.isPlaceable))?.id;
    if (terrain === undefined) return;
    for (const place of this.tilesAround(random.pick(this.focus), random.pick([0, 0, 1, 2, 5]))) {
      const unit = this.units.find((other) => isSameTile(other, place));
      if (!unit || this.standsOn(this.classOf(unit), terrain)) this.paint(place, terrain);
    }
  }

  /** As a trigger could, just before the last command. */
  private setHealth(): void {
    const { random, clues } = this;
    const unit = this.drawUnit();
    if (!unit || unit.player === NEUTRAL) return;
    const { maxHealth } = this.classOf(unit);
    const dies = (clues.words.has('dead') || clues.words.has('death')) && random.chance(0.5);
    const health = dies ? 0 : this.drawNumber(1, Math.min(maxHealth, 100));
    this.commands.push({ type: 'set', unit: tileOf(unit), options: { health } });
  }

  private setGroove(): void {
    const unit = this.drawUnit((unitClass) => this.catalogue.maxGrooveOf(unitClass) > 0);
    const most = unit ? this.catalogue.maxGrooveOf(this.classOf(unit)) : 0;
    if (unit) unit.grooveCharge = this.random.pick([most, this.drawNumber(0, most)]);
  }

  private setGold(): void {
    const gold =
      this.clues.numbers.length > 0 && this.random.chance(0.7)
        ? this.drawNumber(0, PLENTY_OF_GOLD)
        : this.random.pick([0, PLENTY_OF_GOLD]);
    for (const player of this.setup.players?.keys() ?? []) this.commands.push({ type: 'setGold', player, gold });
  }

  private passRounds(): void {
    const players = this.setup.players?.length ?? 2;
    const turn = 1 + Math.floor(this.commands.filter(({ type }) => type === 'endTurn').length / players);
    const rounds = this.clues.numbers.length > 0 ? Math.max(this.drawNumber(2, MOST_ROUNDS) - turn, 1) : 1;
    for (let turns = rounds * players; turns > 0; turns--) this.commands.push({ type: 'endTurn' });
  }

  /** A new unit boards a transport before all else, in the first player's turn. */
  private loadPassenger(): void {
    const transport = this.drawUnit(({ loadCapacity }) => loadCapacity > 0);
    if (transport?.player !== 0) return;
    const { transportTags } = this.classOf(transport);
    const passenger = this.drawClass(({ tags }) => tags.some((tag) => transportTags.includes(tag)));
    const place = this.freeTileNear(transport);
    if (!passenger || !place) return;
    if (this.standsOn(this.classOf(transport), 'beach')) this.paint(transport, 'beach');
    this.put(passenger, 0, place);
    this.commands.unshift({ type: 'order', unit: place, verb: 'load', target: tileOf(transport) });
  }

  private addTrigger(): void {
    const { random, relatedSteps, writer, approach } = this;
    const step = random.weighted(
      writer.steps,
      (goal) => (goal.place ? 0.02 : 0.002) + (relatedSteps.get(goal) ?? 0) ** 3,
    );
    const near = (random.chance(0.3) ? this.target : undefined) ?? this.actor ?? approach.centre;
    if (step) writer.add(this.setup, step, near, this.clues, random.chance(0.6));
  }
}
