import { type Tile, isSameTile } from '../../../pure/tiles.ts';
import { DEFAULT_SEED } from '../../../support/random.ts';
import type { Board } from '../../board/board.ts';
import type { Setup, WrittenTrigger } from '../../board/setup.ts';
import type { Replay } from '../../match/command-as-lua.ts';
import type { Command } from '../../match/commands.ts';
import type { Catalogue } from '../../playset/catalogue.ts';
import { onlyAsks } from './command-parts.ts';
import { isUnusual } from './doubts.ts';
import { laterStarts } from './later-starts.ts';
import { ORDINARY_CLASSES, plainerThan, typedSteps } from './parameters.ts';

/** Gives what is left of a replay if it still shows what is sought. */
export type Judge = (candidate: Replay) => Replay | undefined;

type PlacedUnit = NonNullable<Setup['units']>[number];

const UNIT_OPTIONS = ['health', 'grooveCharge', 'hadTurn', 'state'] as const;
const PLAYER_OPTIONS = ['gold', 'team', 'isHuman'] as const;
/** From what matters least. */
const SETTINGS = [
  'prices',
  'luck',
  'fog',
  'weather',
  'biome',
  'gizmos',
  'namedLocations',
  'locations',
  'paint',
] as const;

/** Halves first, then quarters, down to single items. */
function* spans(length: number): Generator<[number, number]> {
  for (let size = length; size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2))
    for (let end = length; end > 0; end -= size) yield [Math.max(end - size, 0), end];
}

function unlessEmpty<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}

function paintAt({ paint = {} }: Setup, tile: Tile): string | undefined {
  return Object.keys(paint).find((id) => paint[id]?.some((painted) => isSameTile(painted, tile)));
}

/** A command with some of what is optional left out. */
function simplerThan(command: Command): Command[] {
  switch (command.type) {
    case 'ai': {
      const { type, unit, verb, play } = command;
      return play === undefined
        ? []
        : [
            { type, unit, verb },
            { type, unit, verb, play: true },
          ];
    }
    case 'verbs':
      return [{ ...command, moveTo: undefined }];
    case 'spawn':
      return [{ ...command, options: undefined }];
    case 'order': {
      const { type, unit, verb } = command;
      const parts = (['moveTo', 'answers'] as const).filter((part) => command[part]);
      return [{ type, unit, verb }, ...parts.map((part) => ({ ...command, [part]: undefined }))];
    }
    default:
      return [];
  }
}

/** Takes out of a replay what it can do without, for as long as that can be afforded. */
export class Shrinker {
  private readonly tried = new Set<string>();

  constructor(
    private readonly catalogue: Catalogue,
    private best: Replay,
    private judge: Judge,
    private readonly boardAfter: (replay: Replay) => Board | undefined,
    private readonly ifAffordable: (work: () => Replay | undefined) => Replay | undefined,
  ) {}

  /** Leaves a match that people could play, with its commanders and strongholds. What may raise doubt goes first. */
  toPlausible(): Replay {
    const { catalogue } = this;
    const { commands } = this.best;
    this.omit('defaultTriggers');
    this.accepts({
      ...this.best,
      commands: commands.filter((command) => !onlyAsks(command) || command === commands.at(-1)),
    });
    this.untilSettled(() => {
      this.thinTriggers();
      this.thinUnits((unit) => isUnusual(unit.class, catalogue));
      this.thinCommands();
      this.thinUnits((unit) => unit.class !== 'hq' && !catalogue.classes.get(unit.class)?.isCommander);
      this.useOrdinaryClasses();
      this.usePlainParameters();
    });
    return this.best;
  }

  /** Leaves only what is needed to show it, perhaps for a stricter judge. */
  toLeast(judge = this.judge): Replay {
    this.judge = judge;
    this.accepts({ ...this.best, start: { setup: {} } });
    this.omit('defeat');
    this.fireAtOnce();
    for (const shorter of laterStarts(this.best, this.boardAfter)) if (this.accepts(shorter)) break;
    this.untilSettled(() => {
      this.thinUnits(() => true);
      this.omit(...SETTINGS);
      this.omit('width', 'height');
      this.omitSeed();
      this.simplifyPlayers();
      this.simplifyCommands();
      this.thinCommands();
      this.thinTriggers();
      this.simplifyUnits();
      this.thinPaint();
      this.thinPlaces();
    });
    return this.best;
  }

  private get setup(): Setup {
    const { start } = this.best;
    return 'setup' in start ? start.setup : start.conditions;
  }

  private untilSettled(pass: () => void): void {
    for (let before; before !== this.best;) {
      before = this.best;
      pass();
    }
  }

  private accepts(candidate: Replay): boolean {
    const key = JSON.stringify(candidate);
    if (this.tried.has(key) || key === JSON.stringify(this.best) || !this.isSound(candidate)) return false;
    this.tried.add(key);
    // What is left out must be absent, as it will be in the Lua, and not undefined.
    const judged = this.ifAffordable(() => this.judge(JSON.parse(key) as Replay));
    this.best = judged ?? this.best;
    return judged !== undefined;
  }

  /** A map takes only the changes that are conditions, and has nothing else to change. */
  private acceptsSetup(changes: Setup): boolean {
    const { start } = this.best;
    const setup = { ...this.setup, ...changes };
    return this.accepts({
      ...this.best,
      start: 'map' in start ? { ...start, conditions: setup } : { setup },
    });
  }

  /** No unit loses its ground, and no trigger its location or its player. That could be another way to the same line. */
  private isSound({ start }: Replay): boolean {
    if ('map' in start) return true;
    const { units = [], terrain = 'plains', triggers = [], locations = [], players = [{}, {}] } = start.setup;
    const keepsGround = (unit: PlacedUnit): boolean =>
      paintAt(this.setup, unit) === undefined ||
      this.catalogue.standsOn(unit.class, paintAt(start.setup, unit) ?? terrain);
    const isKnown = (value: string, type = ''): boolean =>
      type.startsWith('location')
        ? Number(value) < locations.length
        : !type.startsWith('player') || !(Number(value.slice(1)) > players.length);
    return (
      units.every(keepsGround) &&
      triggers
        .flatMap((trigger) => typedSteps(trigger, this.catalogue))
        .every(({ parameters, types }) => parameters.every((value, index) => isKnown(value, types[index])))
    );
  }

  private thin<T>(items: readonly T[], acceptsOnly: (kept: T[]) => boolean): void {
    let kept = [...items.keys()];
    for (const [start, end] of spans(items.length)) {
      const fewer = kept.filter((index) => index < start || index >= end);
      if (fewer.length < kept.length && acceptsOnly(items.filter((_, index) => fewer.includes(index)))) kept = fewer;
    }
  }

  /** All at once, or else one by one. */
  private omit(...keys: (keyof Setup)[]): void {
    const without = (some: string[]): Setup => Object.fromEntries(some.map((key) => [key, undefined]));
    if (!this.acceptsSetup(without(keys))) for (const key of keys) this.acceptsSetup(without([key]));
  }

  /** Without one, a match takes the seed of its run, which is this run's here and the default in `play`. */
  private omitSeed(): void {
    if (this.setup.seed !== undefined && this.setup.seed !== DEFAULT_SEED) this.acceptsSetup({ seed: DEFAULT_SEED });
    if (this.setup.seed === DEFAULT_SEED) this.omit('seed');
  }

  private thinCommands(): void {
    const acceptsCommands = (commands: Command[]): boolean => this.accepts({ ...this.best, commands });
    // The last command is what shows it.
    const last = this.best.commands.slice(-1);
    this.thin(this.best.commands.slice(0, -1), (commands) => acceptsCommands([...commands, ...last]));
    // A unit can act only in its player's turn, so turns go a round at a time.
    const round = this.setup.players?.length ?? 2;
    for (let end = this.best.commands.length - 1; end >= round; end--) {
      const { commands } = this.best;
      if (end < commands.length && commands.slice(end - round, end).every(({ type }) => type === 'endTurn'))
        acceptsCommands(commands.toSpliced(end - round, round));
    }
  }

  private simplifyCommands(): void {
    for (const [index, command] of this.best.commands.entries()) {
      const commands = this.best.commands;
      if (index < commands.length)
        simplerThan(command).some((simpler) => this.accepts({ ...this.best, commands: commands.with(index, simpler) }));
    }
  }

  private thinTriggers(): void {
    this.thin(this.setup.triggers ?? [], (kept) => this.acceptsSetup({ triggers: unlessEmpty(kept) }));
  }

  /** An action that fails whenever it runs needs no play to come to it. */
  private fireAtOnce(): void {
    const triggers = this.setup.triggers?.map(({ id, actions }) => ({
      id,
      recurring: 'start_of_match' as const,
      actions,
    }));
    if (triggers) this.accepts({ start: { setup: { ...this.setup, triggers } }, commands: [] });
  }

  private thinUnits(mayGo: (unit: PlacedUnit) => boolean): void {
    const { units = [] } = this.setup;
    this.thin(units.filter(mayGo), (kept) =>
      this.acceptsSetup({ units: unlessEmpty(units.filter((unit) => kept.includes(unit) || !mayGo(unit))) }),
    );
  }

  private thinPaint(): void {
    const painted = Object.entries(this.setup.paint ?? {}).flatMap(([id, tiles]) =>
      tiles.map((tile) => ({ id, tile })),
    );
    this.thin(painted, (kept) => {
      const paint: NonNullable<Setup['paint']> = {};
      for (const { id, tile } of kept) (paint[id] ??= []).push(tile);
      return this.acceptsSetup({ paint: kept.length > 0 ? paint : undefined });
    });
  }

  /** A location keeps its number, and a tile. */
  private thinPlaces(): void {
    this.thin(this.setup.gizmos ?? [], (kept) => this.acceptsSetup({ gizmos: unlessEmpty(kept) }));
    this.acceptsSetup({ locations: unlessEmpty(this.setup.locations?.slice(0, -1) ?? []) });
    for (const [index, tiles] of this.setup.locations?.entries() ?? [])
      this.thin(
        tiles,
        (kept) => kept.length > 0 && this.acceptsSetup({ locations: this.setup.locations?.with(index, kept) }),
      );
  }

  private acceptsUnit(index: number, changes: Partial<PlacedUnit>): boolean {
    return this.acceptsSetup({
      units: this.setup.units?.map((unit, at) => (at === index ? { ...unit, ...changes } : unit)),
    });
  }

  private simplifyUnits(): void {
    for (const index of this.setup.units?.keys() ?? [])
      for (const key of UNIT_OPTIONS) this.acceptsUnit(index, { [key]: undefined });
  }

  /** Where any unit will do, an unusual one says nothing. */
  private useOrdinaryClasses(): void {
    const { catalogue } = this;
    const ordinary = ORDINARY_CLASSES.filter((id) => catalogue.classes.has(id));
    for (const [index, unit] of this.setup.units?.entries() ?? [])
      if (isUnusual(unit.class, catalogue)) ordinary.some((id) => this.acceptsUnit(index, { class: id }));
  }

  private simplifyPlayers(): void {
    if (this.acceptsSetup({ players: undefined })) return;
    const { players = [] } = this.setup;
    if (players.length > 2) this.acceptsSetup({ players: players.slice(0, -1) });
    for (const index of this.setup.players?.keys() ?? [])
      for (const key of PLAYER_OPTIONS)
        this.acceptsSetup({
          players: this.setup.players?.map((player, id) => (id === index ? { ...player, [key]: undefined } : player)),
        });
  }

  private usePlainParameters(): void {
    const { catalogue } = this;
    const stepsOf = (triggers: WrittenTrigger[] = []): ReturnType<typeof typedSteps> =>
      triggers.flatMap((trigger) => typedSteps(trigger, catalogue));
    for (const [at, { parameters, types }] of stepsOf(this.setup.triggers).entries())
      for (const [index, value] of parameters.entries())
        plainerThan(types[index] ?? '', value, this.setup).some(([plainer, changes]) => {
          const triggers = structuredClone(this.setup.triggers);
          stepsOf(triggers)[at]?.parameters.splice(index, 1, plainer);
          return this.acceptsSetup({ ...changes, triggers });
        });
  }
}
