import { toLua } from '../../../formats/lua/literal.ts';
import { type Tile, isSameTile, unitAt } from '../../../pure/tiles.ts';
import type { Random } from '../../../support/random.ts';
import { NEUTRAL, type Unit } from '../../board/board.ts';
import { movesOf } from '../../board/movement.ts';
import { areAllies } from '../../board/players.ts';
import { canStandAt, canStandOn, distance, neighboursOf, tileOf } from '../../board/tiles.ts';
import { unitsOnBoard } from '../../board/units.ts';
import { whyCannotAct } from '../../match/choices.ts';
import type { Answer, Command, OrderCommand } from '../../match/commands.ts';
import type { Match } from '../../match/match.ts';
import type { Question } from '../../match/questions.ts';
import type { Sandbox } from '../../match/sandbox.ts';
import type { Verb } from '../../playset/entries.ts';
import { actorOf } from './command-parts.ts';
import type { Goal } from './goals.ts';
import type { Hints } from './hints.ts';

/** How much there is to learn from using a verb, or from choosing a class in a menu. */
export interface Curiosity {
  aboutVerb: (id: string) => number;
  aboutClass: (id: string) => number;
}

const PLACES_TRIED = 3;
const MOST_ANSWERS = 20;
/** A few of the AI's orders reach as many lines as thousands do. */
const MOST_SCORED = 12;

/** Plays a match as curious players would: it gives only orders that the scripts offer. */
export class Autoplayer {
  private starId?: number;
  private placeOfStar?: Tile;
  /** The units that it has tried in this turn. */
  private readonly tried = new Set<number>();
  private patience = 0;

  constructor(
    /** Plays a command, and gives its result unless it is refused. */
    private readonly take: (command: Command) => unknown,
    private readonly sandbox: Sandbox,
    private readonly match: Match,
    private readonly goal: Goal,
    private readonly curiosity: Curiosity,
    private readonly random: Random,
    private readonly hints: Hints,
  ) {}

  /** Gets ready to play a new match. */
  open(star: Tile | undefined): void {
    const { goal, random } = this;
    this.favour(star);
    if (goal.kind !== 'map' && random.chance(0.15)) this.passRounds(random.between(1, 5));
    this.startTurn();
  }

  /** Makes the unit on a tile the star, which gets most of the orders, and above all at `place`. */
  favour(star: Tile | undefined, place?: Tile): void {
    this.placeOfStar = place;
    this.starId = star && unitAt(this.match.board, star)?.id;
    this.patience = 2;
  }

  /** Takes a command of another match, as far as this one allows it. */
  repeat(command: Command): void {
    if (command.type === 'order') {
      const { moveTo, target, answers = [] } = command;
      const [at, verb] = [actorOf(command), this.match.catalogue.verbs.get(command.verb)];
      if (at && verb && this.mayOrder(verb))
        this.order(at, verb, moveTo ?? at, target ? [target, ...answers] : answers);
    } else if (this.isPossible(command)) this.take(command);
  }

  /** Gives an order, ends the turn, or does what a map's trigger or a player between sessions might. */
  move(): void {
    const { random } = this;
    // What an action has set must last through saving.
    const chanceOfLoading = this.goal.kind === 'action' ? 0.1 : 0.03;
    if (this.isHuman() && random.chance(chanceOfLoading)) this.take({ type: 'reload' });
    else if (random.chance(0.06) && this.goal.kind !== 'map') this.meddle();
    else this.playOn();
  }

  private isPossible(command: Command): boolean {
    const { board, catalogue } = this.match;
    switch (command.type) {
      case 'spawn':
        return canStandAt(this.match, catalogue.classOf({ unitClassId: command.class }), command);
      case 'paint':
        return !unitAt(board, command);
      case 'ai':
        return !this.isHuman();
      case 'reload':
      case 'reach':
        return this.isHuman();
      case 'set': {
        const at = actorOf(command);
        const unit = at && unitAt(board, at);
        if (!unit) return false;
        const [{ health = 0, grooveCharge = 0 }, unitClass] = [command.options, catalogue.classOf(unit)];
        return health <= unitClass.maxHealth && grooveCharge <= catalogue.maxGrooveOf(unitClass);
      }
      default:
        return true;
    }
  }

  /** The AI never opens the menus of a mod's verb. */
  private mayOrder(verb: Verb): boolean {
    const { catalogue } = this.match;
    return catalogue.hasScript(verb) && (this.isHuman() || catalogue.playset.config.verb.get(verb.id)?.isNew === false);
  }

  private playOn(): void {
    const { random, match } = this;
    const ready = match.board.units.filter((unit) => !this.tried.has(unit.id) && !whyCannotAct(match, unit));
    const [unit] = random.shuffled(ready, (other) => this.interestIn(other));
    if (unit && this.patience-- > 0) this.actWith(unit);
    else {
      this.take({ type: 'endTurn' });
      this.startTurn();
    }
  }

  /** Some scripts go by the number of the turn. */
  private passRounds(count: number): void {
    const { board } = this.match;
    for (let turns = count * board.players.length; turns > 0; turns--) this.take({ type: 'endTurn' });
  }

  private startTurn(): void {
    const { board } = this.match;
    this.tried.clear();
    // Income has just been paid, so only spending leaves a player without gold.
    if (this.random.chance(0.1)) this.take({ type: 'setGold', player: board.player, gold: 0 });
    this.patience = this.random.between(this.match.board.turn === 1 ? 1 : 0, this.goal.kind === 'map' ? 6 : 3);
  }

  private isHuman(): boolean {
    const { players, player } = this.match.board;
    return players[player]?.isHuman ?? true;
  }

  private get star(): Unit | undefined {
    return unitsOnBoard(this.match.board).find(({ id }) => id === this.starId);
  }

  private interestInVerb({ id }: Verb): number {
    return this.curiosity.aboutVerb(id) * (this.goal.kind === 'verb' && this.goal.id === id ? 30 : 1);
  }

  private interestIn(unit: Unit): number {
    const { catalogue } = this.match;
    const verbs = catalogue.verbsOf(catalogue.classOf(unit)).filter((verb) => catalogue.hasScript(verb));
    return Math.max(...verbs.map((verb) => this.interestInVerb(verb)), 1e-9) * (unit.id === this.starId ? 20 : 1);
  }

  private meddle(): void {
    const { random, match } = this;
    const unit = (random.chance(0.7) ? this.star : undefined) ?? random.pick(unitsOnBoard(match.board));
    if (!unit || random.chance(0.3))
      return void this.take({ type: 'setGold', player: match.board.player, gold: random.pick([0, 5000, 5000]) });
    const unitClass = match.catalogue.classOf(unit);
    const grooveCharge = match.catalogue.maxGrooveOf(unitClass);
    const health = unitClass.deathVerb !== '' && random.chance(0.5) ? 0 : random.between(1, 30);
    this.take({
      type: 'set',
      unit: tileOf(unit.pos),
      options: grooveCharge > unit.grooveCharge ? { grooveCharge } : { health },
    });
  }

  /** Where it stands, and places beside other units above all. */
  private placesFor(unit: Unit): Tile[] {
    const [others, { star }] = [unitsOnBoard(this.match.board).filter((other) => other !== unit), this];
    const appeal = (place: Tile): number =>
      (isSameTile(place, unit.pos) ? 12 : 0.2) +
      (unit === star && this.placeOfStar && isSameTile(place, this.placeOfStar) ? 1000 : 0) +
      others.filter(({ pos }) => distance(pos, place) === 1).length +
      (star && star !== unit && distance(star.pos, place) === 1 ? 10 : 0);
    const places = movesOf(this.match, unit).map(({ end }) => tileOf(end));
    return this.random.shuffled(places, appeal).slice(0, unit === star ? PLACES_TRIED + 1 : PLACES_TRIED - 1);
  }

  private actWith(unit: Unit): void {
    const { random, match } = this;
    const at = tileOf(unit.pos);
    this.tried.add(unit.id);
    const verbs = match.catalogue.verbsOf(match.catalogue.classOf(unit));
    const wanted = verbs.find(({ id }) => this.goal.kind === 'verb' && id === this.goal.id);
    const offers = this.placesFor(unit).flatMap((place) => {
      const offered = this.take({ type: 'verbs', unit: at, moveTo: isSameTile(place, at) ? undefined : place });
      return verbs.filter(({ id }) => Array.isArray(offered) && offered.includes(id)).map((verb) => ({ verb, place }));
    });
    if (wanted && !offers.some(({ verb }) => verb === wanted)) {
      // The AI asks for orders also where a player's menu would not have the verb.
      if (!this.isHuman()) this.askAi(at, wanted);
      if (unit.hadTurn || this.bringCompany(unit)) return;
    }
    const [offer] = random.shuffled(offers, ({ verb }) => this.interestInVerb(verb));
    if (!offer) return;
    const { verb, place } = offer;
    if (!this.isHuman()) this.askAi(at, verb);
    else if (verb.isDirect && random.chance(0.2)) this.take({ type: 'reach', unit: at, verb: verb.id });
    if (!unit.hadTurn && this.mayOrder(verb)) this.order(at, verb, place);
    if (verb === wanted && random.chance(0.5)) this.refresh(unit);
  }

  private askAi(at: Tile, verb: Verb): void {
    const { catalogue } = this.match;
    const play = catalogue.isUsedByAi(verb) && this.random.chance(0.7);
    if (catalogue.hasAi(verb)) this.take({ type: 'ai', unit: at, verb: verb.id, play, most: MOST_SCORED });
  }

  /** A verb that has no use where a unit stands may have one for what its script names. The unit then tries again. */
  private bringCompany(unit: Unit): boolean {
    const { random, match, hints } = this;
    const { board, catalogue } = match;
    const named = hints.classes.filter((id) => catalogue.classes.get(id)?.isPlaceable && id !== 'hq');
    const guest = catalogue.classOf({ unitClassId: random.pick(named) ?? 'soldier' });
    const beside = random.pick(neighboursOf(board, unit.pos).filter((other) => !unitAt(board, other)));
    const ground = [...catalogue.terrains.values()].find(
      (terrain) => terrain.isPlaceable && canStandOn(board.biome, guest, terrain),
    );
    if (!beside || !ground || !catalogue.canPlay(guest) || !guest.isPlaceable || random.chance(0.4)) return false;
    const enemy = board.players.findIndex(
      (_, id) => !areAllies(board, id, unit.playerId) && !board.players[id]?.outcome,
    );
    const player = random.pick([unit.playerId, unit.playerId, enemy, guest.isStructure ? NEUTRAL : enemy]);
    if (!canStandAt(match, guest, beside)) this.take({ type: 'paint', terrain: ground.id, ...beside });
    const options =
      player !== NEUTRAL && guest.maxHealth > 50 && random.chance(0.5) ? { health: random.pick([5, 50]) } : undefined;
    this.take({ type: 'spawn', class: guest.id, player, ...beside, options });
    this.tried.delete(unit.id);
    this.patience++;
    return true;
  }

  /** Lets it act again, as a trigger or a groove can. */
  private refresh(unit: Unit): void {
    const { match } = this;
    if (!unit.hadTurn || !unitsOnBoard(match.board).includes(unit)) return;
    const grooveCharge = match.catalogue.maxGrooveOf(match.catalogue.classOf(unit));
    this.take({
      type: 'set',
      unit: tileOf(unit.pos),
      options: { hadTurn: false, ...(grooveCharge > 0 && { grooveCharge }) },
    });
    this.tried.delete(unit.id);
    this.patience++;
  }

  /** `wishes` are the answers to give, where they are offered. */
  private order(at: Tile, verb: Verb, place: Tile, wishes: Answer[] = []): void {
    const { sandbox } = this;
    const moveTo = isSameTile(place, at) ? undefined : place;
    // It takes in each answer as it is given, so that it can be replayed.
    const order: OrderCommand = { type: 'order', unit: at, verb: verb.id, moveTo };
    sandbox.otherwise = (question) => {
      const wish = toLua(wishes.shift());
      const wished = [false as const, ...question.options].find((option) => toLua(option) === wish);
      const { answers = [] } = order;
      const answer = answers.length < MOST_ANSWERS ? (wished ?? this.answer(question)) : false;
      if (typeof answer === 'object' && !order.target) order.target = answer;
      else order.answers = [...answers, answer];
      return answer;
    };
    this.take(order);
    sandbox.otherwise = undefined;
  }

  private answer({ options }: Question): Answer {
    const { random, match, star } = this;
    const named = new Set(this.hints.classes);
    const appeal = (option: Answer): number => {
      if (typeof option === 'string')
        return this.curiosity.aboutClass(option) * (named.has(option) ? 1 + 30 / named.size : 1);
      const unit = typeof option === 'object' ? unitAt(match.board, option) : undefined;
      return unit ? (unit === star ? 30 : 6) : 1;
    };
    return random.chance(0.08) ? false : (random.shuffled(options, appeal)[0] ?? false);
  }
}
