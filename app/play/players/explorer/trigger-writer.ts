import type { Tile } from '../../../pure/tiles.ts';
import type { Random } from '../../../support/random.ts';
import { NEUTRAL } from '../../board/board.ts';
import type { Setup, WrittenTrigger } from '../../board/setup.ts';
import { distance, tileOf } from '../../board/tiles.ts';
import type { Catalogue } from '../../playset/catalogue.ts';
import { type PlacedUnit, locationsAround } from './board-generator.ts';
import type { ClueReader, Clues } from './clues.ts';
import type { Goal } from './goals.ts';
import { drawParameter, offeredFor } from './parameters.ts';

type Values = Pick<Clues, 'strings' | 'numbers'>;

const MOMENTS = ['start_of_turn', 'end_of_turn', 'end_of_unit_turn'];
const GIZMOS = ['lever', 'pressure_plate', 'chest'];
const MOST_TRIGGERS = 8;
/** Any player, and any location. Scripts often forget that the editor offers them. */
const WILDCARDS = ['any', '-1'];

const isTypable = (text: string): boolean => /^[\w ]{1,30}$/.test(text);

/** Gives a board triggers whose parameters mostly agree on one of its units, so that they do something. */
export class TriggerWriter {
  constructor(
    /** The actions and conditions that there are. */
    readonly steps: Goal[],
    private readonly catalogue: Catalogue,
    private readonly reader: ClueReader,
    private readonly random: Random,
  ) {}

  /** A trigger with this step, about a unit near a tile, and with some of these values. */
  add(setup: Setup, goal: Goal, near: Tile, values: Values, isAtStart = false): void {
    const { random } = this;
    const triggers = (setup.triggers ??= []);
    if (triggers.length === MOST_TRIGGERS) return;
    if (!setup.locations) this.addLocations(setup, near);
    const step = { id: goal.id, parameters: this.parametersFor(setup, goal, near, values) };
    const id = `Trigger ${triggers.length + 1}`;
    const trigger =
      goal.kind === 'condition'
        ? { id, conditions: [step] }
        : { id, ...(isAtStart ? { recurring: 'start_of_match' as const } : this.timing()), actions: [step] };
    triggers.splice(random.between(0, triggers.length), 0, trigger);
  }

  /** Draws the parameters of one trigger again: all of them, or a few. */
  redraw(setup: Setup, near: Tile, values: Values): void {
    const { random, reader } = this;
    const written = (setup.triggers ?? []).flatMap((trigger) => {
      const step = (trigger.actions ?? trigger.conditions)?.[0];
      const goal = this.steps.find(({ id, kind }) => id === step?.id && (kind === 'action') === 'actions' in trigger);
      return step && goal ? { trigger, step, goal } : [];
    });
    const sharesText = (goal: Goal): boolean =>
      reader.aboutStep(goal).strings.some((it) => values.strings.includes(it));
    const { trigger, step, goal } =
      random.weighted(written, (it) => (sharesText(it.goal) ? 5 : 1) * (this.takesText(it.goal, values) ? 5 : 1)) ?? {};
    if (!trigger || !step || !goal) return;
    const share = random.pick([0, 0.3, 1, 1]);
    const types = this.typesOf(goal);
    const isNamed = (type?: string): boolean => type === 'string' || (type === 'integer' && values.numbers.length > 0);
    step.parameters = this.parametersFor(setup, goal, near, values).map((value, index) =>
      isNamed(types[index]) || random.chance(share) ? value : (step.parameters?.[index] ?? value),
    );
    if (trigger.actions && random.chance(0.2)) Object.assign(trigger, this.timing());
  }

  private takesText(goal: Goal, { strings }: Values): boolean {
    return strings.length > 0 && this.typesOf(goal).includes('string');
  }

  private typesOf({ kind, id }: Goal): string[] {
    return (kind === 'action' ? this.catalogue.actions : this.catalogue.conditions).get(id) ?? [];
  }

  private timing(): Pick<WrittenTrigger, 'recurring' | 'conditions'> {
    const { random } = this;
    const recurring = random.pick(['once', 'oncePerPlayer', 'repeat', 'start_of_match', 'start_of_match'] as const);
    if (random.chance(0.02)) return { recurring: 'end_of_match', conditions: undefined };
    return { recurring, conditions: recurring === 'start_of_match' ? undefined : [{ id: random.pick(MOMENTS) ?? '' }] };
  }

  private addLocations(setup: Setup, near: Tile): void {
    const { random, catalogue } = this;
    setup.locations = locationsAround(near, { width: setup.width ?? 1, height: setup.height ?? 1 }, random);
    setup.gizmos = setup.locations.flatMap((location) => {
      const [type = '', tile] = [random.pick(GIZMOS), random.pick(location)];
      return tile && catalogue.gizmos.has(type) && random.chance(0.6) ? [{ type, ...tile }] : [];
    });
  }

  private locationOf({ locations = [] }: Setup, unit: PlacedUnit): string {
    const known = locations.findIndex((tiles) => tiles.some((tile) => distance(tile, unit) === 0));
    return String(known < 0 ? locations.push([tileOf(unit)]) - 1 : known);
  }

  /** The value of a type that picks this unit. */
  private picking(setup: Setup, type: string, unit: PlacedUnit): string | undefined {
    if (type.startsWith('location') && type !== 'location_highlight') return this.locationOf(setup, unit);
    if (type === 'unit_class_star') return unit.class;
    if (!/^player(_neutral)?(_star)?$/.test(type)) return undefined;
    if (unit.player !== NEUTRAL) return `P${unit.player + 1}`;
    return type.includes('neutral') ? 'neutral' : undefined;
  }

  private parametersFor(setup: Setup, goal: Goal, near: Tile, values: Values): string[] {
    const { random, catalogue, reader } = this;
    const { units = [], players = [] } = setup;
    const own = reader.aboutStep(goal);
    const texts = [random.chance(0.15) && own.strings.length > 0 ? own.strings : values.strings, own.strings];
    const choices = {
      catalogue,
      playerCount: players.length,
      locationCount: setup.locations?.length ?? 0,
      classes: random.shuffled(units.map((unit) => unit.class)).filter((id) => catalogue.classes.get(id)?.isPlaceable),
      words: texts.map((some) => some.filter(isTypable)).find((some) => some.length > 0) ?? [],
    };
    const appeal = (unit: PlacedUnit): number =>
      (values.strings.includes(unit.class) || own.strings.includes(unit.class) ? 20 : 1) *
      (catalogue.classes.get(unit.class)?.isStructure ? 0.3 : 1) *
      (1 / (1 + distance(unit, near)) ** 2);
    const subjects = random.shuffled(units, appeal).filter((unit) => choices.classes.includes(unit.class));
    const isAimed = random.chance(0.75);
    // A step that has two locations or two players is about two units.
    const seen = new Map<string, number>();
    return this.typesOf(goal).map((type) => {
      const [sort = ''] = type.split('_');
      const subject = subjects[seen.get(sort) ?? 0];
      seen.set(sort, (seen.get(sort) ?? 0) + 1);
      const offered = offeredFor(type, choices);
      const wildcard = offered?.find((value) => WILDCARDS.includes(value));
      if (wildcard && random.chance(0.12)) return wildcard;
      const picking = isAimed && subject && random.chance(0.9) ? this.picking(setup, type, subject) : undefined;
      const named = type === 'integer' ? values.numbers.filter(Number.isInteger).map(String) : values.strings;
      const fitting = named.filter((value) => offered?.includes(value) ?? type === 'integer');
      return picking ?? (random.chance(0.7) ? random.pick(fitting) : undefined) ?? drawParameter(type, choices, random);
    });
  }
}
