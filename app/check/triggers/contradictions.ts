import { type Argument, type Step, isStep } from '../../mod/triggers/model.ts';

/** What a condition says of one number, such as a player's gold. */
interface Claim {
  subject: string;
  allows: (value: number) => boolean;
  /** The numbers near which its answer changes. */
  edges: number[];
  step: Step;
}

const TURN_MOMENTS = ['start_of_turn', 'end_of_turn', 'end_of_unit_turn'];
/** By the index of the operator. The number follows it, and all else says what is compared. */
const COMPARING: Record<string, number | undefined> = {
  current_turn_number: 0,
  compare: 1,
  check_funds: 1,
  check_map_counter: 1,
  unit_presence: 1,
  unit_health: 1,
  unit_groove: 1,
  number_of_opponents: 1,
  check_gizmo_state: 0,
};
const COUNTS = ['unit_presence', 'unit_health', 'unit_groove', 'number_of_opponents', 'check_gizmo_state'];
const LONGEST_CYCLE = 5000;

function keyOf({ value, scalar }: Argument): string {
  if (value?.is === 'word') return value.word.word;
  return value && 'variable' in value
    ? `${value.variable.holder}.${value.variable.name}`
    : value?.is === 'number'
      ? value.expression.lua
      : scalar.text;
}

const constantOf = (argument: Argument | undefined): number | undefined =>
  argument?.value?.is === 'number' ? argument.value.expression.constant : undefined;
const storedOf = (argument: Argument | undefined): unknown =>
  argument?.value?.is === 'word' ? argument.value.word.stored : undefined;

function claimOf(step: Step): Omit<Claim, 'step'> | undefined {
  const { id, args } = step;
  const keys = args.map(keyOf);
  const is = (subject: string, wanted: number): Omit<Claim, 'step'> => ({
    subject,
    allows: (value) => value === wanted,
    edges: [wanted],
  });
  // Each of these may answer differently when it is asked again.
  if (
    !isStep(step, id) ||
    step.term?.holdsConditions ||
    ['lua', 'chance'].includes(id) ||
    /\brandom\(/.test(keys.join())
  )
    return undefined;
  if (TURN_MOMENTS.includes(id)) return is('moment', TURN_MOMENTS.indexOf(id));
  if (id === 'player_turn' && /^P\d$/.test(keys.join())) return is('whose turn', Number(keys.join().slice(1)));
  if (id === 'check_map_flag') return is(`flag ${keys[0] ?? ''}`, Number(storedOf(args[1]) === true));

  const count = constantOf(args[0]);
  if (id === 'after_turns' && count !== undefined)
    return { subject: 'match.turn', allows: (turn) => turn > count, edges: [count] };
  if (id === 'every_turns' && count !== undefined)
    return { subject: 'match.turn', allows: (turn) => count > 0 && turn % count === 0, edges: [count] };

  const at = COMPARING[id] ?? -1;
  const [operator, edge] = [storedOf(args[at]), constantOf(args[at + 1])];
  if (typeof operator !== 'number' || edge === undefined) return is(`${id} ${keys.join()}`, 1);
  const others = keys.toSpliced(at, 2).join();
  const subjects: Record<string, string | undefined> = {
    current_turn_number: 'match.turn',
    compare: others,
    check_map_counter: constantOf(args[0]) === undefined ? others : undefined,
    check_funds: `${others.replace('current', 'player')}.gold`,
  };
  const least = COUNTS.includes(id) ? 0 : id === 'current_turn_number' ? 1 : -Infinity;
  return {
    subject: subjects[id] ?? `${id} ${others}`,
    allows: (value) =>
      value >= least &&
      [value === edge, value !== edge, value > edge, value < edge, value >= edge, value <= edge][operator] === true,
    edges: [edge],
  };
}

function claimsOf(steps: readonly Step[], isDenied = false): Claim[] {
  return steps.flatMap((step): Claim[] => {
    const inner = step.blocks[step.id]?.steps ?? [];
    if (!isDenied && isStep(step, 'all', 'not')) return claimsOf(inner, step.id === 'not');
    const claim = claimOf(step);
    return claim ? [{ ...claim, step, allows: (value) => claim.allows(value) !== isDenied }] : [];
  });
}

function canAllHold(claims: readonly Claim[]): boolean {
  const edges = claims.flatMap((claim) => claim.edges);
  // Multiples repeat, so one whole cycle is tried above each edge.
  const cycle = claims.reduce(
    (length, { step, edges: [count = 1] }) => (step.id === 'every_turns' ? length * Math.max(count, 1) : length),
    1,
  );
  const tried = (edge: number): number[] => Array.from({ length: cycle + 2 }, (_, step) => edge - 1 + step);
  return (
    cycle > LONGEST_CYCLE || [0, ...edges].flatMap(tried).some((value) => claims.every(({ allows }) => allows(value)))
  );
}

/** Conditions of one list that can never all hold, with the last one last. */
export function contradictionIn(steps: readonly Step[]): Step[] | undefined {
  const claims = claimsOf(steps);
  for (const [index, { subject }] of claims.entries()) {
    const rivals = claims.slice(0, index + 1).filter((other) => other.subject === subject);
    if (!canAllHold(rivals)) return (canAllHold(rivals.slice(-1)) ? rivals : rivals.slice(-1)).map(({ step }) => step);
  }
  return undefined;
}
