import { sumOf, uniqueBy } from '../../../pure/collections.ts';
import { lazy } from '../../../support/memo.ts';
import type { Board } from '../../board/board.ts';
import type { Findings } from '../../findings/findings.ts';
import type { Replay } from '../../match/command-as-lua.ts';
import { type Fault, identityOf } from '../../match/faults/fault.ts';
import { isViolation } from '../../match/faults/violation.ts';
import { type Interruption, Sandbox, type SandboxOptions } from '../../match/sandbox.ts';
import type { Catalogue } from '../../playset/catalogue.ts';
import type { Playset } from '../../playset/playset.ts';
import { configBehind, doubtAbout } from './doubts.ts';
import { startsNearTheEnd } from './later-starts.ts';
import { typedSteps } from './parameters.ts';
import { RecordedMatch } from './recorded-match.ts';
import { retrace } from './retrace.ts';
import { type Judge, Shrinker } from './shrink.ts';
import { type Divergence, desyncIn, lossIn } from './twins.ts';
import { Variants } from './variants.ts';

/** For one finding. Each try is cheaper than the last, and most findings take a small part of this. */
const SHRINKING = { leastTries: 5, fuel: 400e6 };
/** A loop that never ends is cut off early while its replay shrinks. These are tried in turn. */
const SHARES_FOR_AN_ENDLESS_RUN = [0.01, 0.1];
/** What variants may take before they are no longer repeated: so much, and a share of all work. */
const VARIANTS = { fuel: 100e6, share: 0.06 };
/** A doubted error is looked into again when it comes another way, which may be beyond doubt. */
const MOST_INQUIRIES = 4;

/** Of the budget of instructions, for a first try without the default triggers, which some mods wait for without end. */
const SHARE_WITHOUT_TRIGGERS = 0.1;

/** For one fault. To retrace a match of the computer's costs as much as it did to play it. */
const MOST_RETRACINGS = 2;
/** A replay of the computer's with more commands is too dear to try again and again, and each order rests on the last. */
const LONGEST_SHRUNK = 60;

/** What `SelfPlay` records. */
export interface ComputerMatch extends Pick<RecordedMatch, 'replay' | 'faults'> {
  violations?: RecordedMatch['violations'];
  interruption?: Interruption;
}

/** A fault, as one replay shows it. */
interface Sighting {
  fault: Fault;
  replay: Replay;
  /** Whether no other error came before it. */
  isFirst: boolean;
  /** The whole match that it stands for, by which it is judged. */
  asPlayed?: Sighting;
}

/** The match that is `plausible` is the one to judge by. The `least` is the one to show. */
interface Shrunk {
  plausible: Sighting;
  least: () => Sighting;
}

const unshrunk = (sighting: Sighting): Shrunk => ({ plausible: sighting, least: () => sighting });

const sortOf = (fault: Fault): string => (isViolation(fault) ? fault.hint : fault.message);

const lacksDefaultTriggers = ({ start }: Replay): boolean => 'setup' in start && start.setup.defaultTriggers === false;

/** The game itself forgets, on loading, the units that a trigger has just killed. */
const mayKillByTrigger = ({ start }: Replay): boolean =>
  'setup' in start &&
  (start.setup.triggers ?? []).some(({ actions = [] }) => actions.some(({ id }) => id === 'modify_health'));

/** Likewise those whose health a command has set to 0, as a trigger would. */
const killsByArranging = ({ commands }: Replay): boolean =>
  commands.some((command) => command.type === 'set' && command.options.health === 0);

/** Which ground an action sends a unit to is up to a map's maker. */
function doubtAboutLocation({ rule }: Fault, { start }: Replay, catalogue: Catalogue): string | undefined {
  const triggers = rule === 'unit-cannot-stand' && 'setup' in start ? (start.setup.triggers ?? []) : [];
  const types = triggers.flatMap((trigger) => typedSteps(trigger, catalogue)).flatMap((step) => step.types);
  return types.some((type) => /^(location|unit_class)/.test(type))
    ? 'Exploring chose the location or the class.'
    : undefined;
}

/** Once two units are on a tile, any line may add to that. */
function violationsOf({ violations = [] }: ComputerMatch): RecordedMatch['violations'] {
  const first = violations.find(({ rule }) => rule === 'stacked-units');
  return violations.filter(({ rule, commands }) => rule !== 'stacked-units' || commands === first?.commands);
}

/** Turns what went wrong in a match into a finding: with a short replay, and only if it is the mod's doing. */
export class Investigator {
  private readonly inquiries = new Map<string, number>();
  private readonly others: Sandbox[] = [];
  private readonly variants = lazy(
    () => new Variants(this.sandbox, () => this.fuelOfVariants < VARIANTS.fuel + this.fuelSpent() * VARIANTS.share),
  );
  private fuelOfVariants = 0;
  private needsDefaultTriggers = false;
  private fuelOfShrinking = 0;
  private readonly elsewhere = lazy(() =>
    this.newSandbox(this.sandbox.playset, { computer: 1, library: this.sandbox.library }),
  );
  private readonly bare = lazy(() => this.sandbox.playset.bare && this.newSandbox(this.sandbox.playset.bare));

  constructor(
    private readonly sandbox: Sandbox,
    private readonly findings: Findings,
  ) {}

  /** In all its sandboxes. Shrinking is left out, so that a mod with many faults is explored as far as any. */
  fuelSpent(): number {
    return sumOf([this.sandbox, ...this.others], ({ machine }) => machine.spent) - this.fuelOfShrinking;
  }

  /** The matters that need no more looking into. */
  settled(): string[] {
    return [...this.inquiries].flatMap(([matter, count]) => (count === Infinity ? matter : []));
  }

  settle(matters: readonly string[]): void {
    for (const matter of matters) this.inquiries.set(matter, Infinity);
  }

  /** The sandbox is reset by this, so the match cannot go on. */
  lookInto(recorded: RecordedMatch): void {
    this.lookIntoEach([...recorded.faults, ...violationsOf(recorded)], recorded);
    if (recorded.faults.length > 0 || recorded.interruption || this.sandbox.library.ownScripts().length === 0) return;
    const before = this.fuelSpent();
    for (const variant of this.variants().of(recorded)) this.lookIntoEach(violationsOf(variant), variant);
    if (!this.needsDefaultTriggers) this.tryWithoutDefaultTriggers(recorded.replay);
    this.fuelOfVariants += this.fuelSpent() - before;
  }

  /** Resets the sandbox too. A fault that is known costs nothing, so every match may be passed in. */
  lookIntoComputerMatch(played: ComputerMatch): void {
    const { replay, faults, interruption } = played;
    if (interruption?.isInconclusive) this.findings.addInconclusive(interruption);
    for (const fault of uniqueBy([...faults, ...violationsOf(played)], identityOf)) {
      const [identity, isFirst] = [identityOf(fault), isViolation(fault) || fault === faults[0]];
      const count = this.inquiries.get(identity) ?? 0;
      const retracings = this.inquiries.get(`retraced ${identity}`) ?? 0;
      if (this.isSettled(fault) || retracings >= MOST_RETRACINGS || (count > 0 && !isFirst)) continue;
      this.inquiries.set(`retraced ${identity}`, retracings + 1);
      const leading = { ...replay, commands: replay.commands.slice(0, fault.commands) };
      const sighting = this.asShrinking(() => this.nearItsEnd({ fault, replay: leading, isFirst }));
      if (!sighting && count === 0 && !isViolation(fault)) this.findings.addFaultOfThinking(fault);
      this.inquiries.set(identity, sighting && this.inquire(sighting, count === 0) ? Infinity : count + 1);
    }
  }

  /** The fault of a whole match, with a replay that starts near its end if one shows it. Absent if none at all does. */
  private nearItsEnd({ fault, replay: played, isFirst }: Sighting): Sighting | undefined {
    const { sandbox } = this;
    const { replay, board } = retrace(sandbox, played, fault) ?? {};
    if (!replay) return undefined;
    const asPlayed = { fault, replay, isFirst };
    for (const shorter of board ? startsNearTheEnd(replay, { board, catalogue: sandbox.catalogue }) : []) {
      const again = this.seenIn(shorter, asPlayed);
      if (again && sortOf(again.fault) === sortOf(fault) && (again.isFirst || !isFirst)) return { ...again, asPlayed };
    }
    return { ...asPlayed, asPlayed };
  }

  private isSettled(fault: Fault): boolean {
    return (
      this.inquiries.get(identityOf(fault)) === Infinity || (!isViolation(fault) && this.findings.isSettled(fault))
    );
  }

  private tryWithoutDefaultTriggers(original: Replay): void {
    const replay = this.variants().withoutDefaultTriggers(original);
    if (!replay) return;
    const { machine } = this.sandbox;
    machine.share = SHARE_WITHOUT_TRIGGERS;
    const recorded = RecordedMatch.of(this.sandbox, replay);
    machine.share = 1;
    this.lookIntoEach(recorded.faults.slice(0, 1), recorded);
  }

  private lookIntoEach(found: RecordedMatch['faults'], { faults, replay }: RecordedMatch): void {
    const seen = new Set<string>();
    for (const fault of found) {
      const identity = identityOf(fault);
      const leading = { ...replay, commands: replay.commands.slice(0, fault.commands) };
      const sighting = { fault, replay: leading, isFirst: isViolation(fault) || fault === faults[0] };
      const count = this.inquiries.get(identity) ?? 0;
      const isOpen = !seen.has(identity) && !this.isSettled(fault);
      seen.add(identity);
      if (isOpen && (count < (isViolation(fault) ? 1 : MOST_INQUIRIES) || !this.doubtAbout(sighting)))
        this.inquiries.set(identity, this.inquire(sighting, count === 0) ? Infinity : count + 1);
    }
  }

  /** Compares a match with its twins. */
  compare(replay: Replay): void {
    const { sandbox } = this;
    const desync = (candidate: Replay): Divergence | undefined => desyncIn(candidate, sandbox, this.elsewhere());
    const middle = Math.ceil(replay.commands.length / 2);
    const reloaded = { ...replay, commands: replay.commands.toSpliced(middle, 0, { type: 'reload' }) };
    if (this.pursue('desync', replay, desync) || mayKillByTrigger(replay)) return;
    this.pursue('loss', reloaded, (candidate) => lossIn(candidate, sandbox));
  }

  private newSandbox(playset: Playset, options?: SandboxOptions): Sandbox {
    const sandbox = new Sandbox(playset, { seed: this.sandbox.seed, ...options });
    this.others.push(sandbox);
    return sandbox;
  }

  private pursue(kind: 'desync' | 'loss', replay: Replay, find: (replay: Replay) => Divergence | undefined): boolean {
    let found = find(replay);
    if (!found) return false;
    const { file, line } = found.place;
    if (this.inquiries.has(`${kind} ${file}:${line}`)) return true;
    this.inquiries.set(`${kind} ${file}:${line}`, Infinity);
    const shrinker = this.shrinker(found.replay, (candidate) => {
      const again = find(candidate);
      return again?.place.file === file && again.place.line === line ? (found = again).replay : undefined;
    });
    shrinker.toPlausible();
    const short = shrinker.toLeast();
    if (kind !== 'loss' || !killsByArranging(short)) this.findings.addDivergence(kind, found, short);
    return true;
  }

  private doubtAbout(sighting: Sighting): string | undefined {
    const { fault, replay, isFirst } = sighting.asPlayed ?? sighting;
    const { catalogue } = this.sandbox;
    return doubtAboutLocation(fault, replay, catalogue) ?? doubtAbout(replay, catalogue, fault, isFirst);
  }

  /** Whether the matter is settled. A fault that is doubted again adds nothing to what is known. */
  private inquire(sighting: Sighting, isNew: boolean): boolean {
    const { findings } = this;
    const { plausible, least } = this.shrinkAny(sighting);
    if (this.isTheGames(plausible)) {
      findings.addFaultOfTheGame(plausible.fault);
      return true;
    }
    const doubt = this.doubtAbout(plausible);
    const isOfVariant = isViolation(plausible.fault) || lacksDefaultTriggers(plausible.replay);
    // What is a warning at best is not worth telling when in doubt.
    if (doubt !== undefined && (!isNew || isOfVariant)) return false;
    const { fault, replay } = least();
    if (isViolation(fault)) {
      findings.addViolation(fault, replay);
      return true;
    }
    if (lacksDefaultTriggers(replay)) {
      // The first try had only a share of the budget. What shrinking leaves has had it all.
      if (fault.isExhaustion && fault === sighting.fault) return false;
      findings.addFaultWithoutTriggers(fault, replay);
      return (this.needsDefaultTriggers = true);
    }
    const blamed = configBehind(replay, this.sandbox.catalogue);
    findings.addFault(fault, { replay, doubt, blamed });
    return doubt === undefined;
  }

  private seenIn(replay: Replay, { fault: sought, asPlayed }: Sighting): Sighting | undefined {
    const recorded = RecordedMatch.of(this.sandbox, replay, { observer: { checksFog: sought.rule === 'fog-leak' } });
    const fault = [...recorded.faults, ...violationsOf(recorded)].find(
      (other) => identityOf(other) === identityOf(sought),
    );
    const commands = recorded.replay.commands.slice(0, fault?.commands);
    if (!fault) return undefined;
    return {
      fault,
      replay: { ...replay, commands },
      isFirst: isViolation(fault) || fault === recorded.faults[0],
      asPlayed,
    };
  }

  private shrinkAny(original: Sighting): Shrunk {
    if (original.replay === original.asPlayed?.replay && original.replay.commands.length > LONGEST_SHRUNK)
      return unshrunk(original);
    return original.fault.isExhaustion ? this.shrinkEndless(original) : this.shrink(original);
  }

  private shrink(original: Sighting): Shrunk {
    let best = original;
    const keeping =
      (isAlike: (other: Sighting) => boolean): Judge =>
      (candidate) => {
        const again = this.seenIn(candidate, original);
        return again && (again.isFirst || !best.isFirst) && isAlike(again) ? (best = again).replay : undefined;
      };
    const shrinker = this.shrinker(
      original.replay,
      keeping(() => true),
    );
    shrinker.toPlausible();
    const plausible = best;
    const isAlike = (other: Sighting): boolean =>
      sortOf(other.fault) === sortOf(plausible.fault) && !this.doubtAbout(other) === !this.doubtAbout(plausible);
    return { plausible, least: () => (shrinker.toLeast(keeping(isAlike)), best) };
  }

  /** What is left must then run out of the whole budget too. */
  private shrinkEndless(original: Sighting): Shrunk {
    const { machine } = this.sandbox;
    for (const share of SHARES_FOR_AN_ENDLESS_RUN) {
      machine.share = share;
      const early = this.seenIn(original.replay, original);
      const shrunk = early && this.shrink(early);
      const least = shrunk?.least();
      machine.share = 1;
      const confirmed = least && this.seenIn(least.replay, original);
      if (shrunk && confirmed) return { plausible: shrunk.plausible, least: () => confirmed };
    }
    return unshrunk(original);
  }

  private shrinker(replay: Replay, judge: Judge): Shrinker {
    const limit = this.fuelOfShrinking + SHRINKING.fuel;
    let tries = 0;
    const boardAfter = (some: Replay): Board | undefined => RecordedMatch.of(this.sandbox, some).match?.board;
    return new Shrinker(this.sandbox.catalogue, replay, judge, boardAfter, (work) => {
      const isAffordable = tries++ < SHRINKING.leastTries || this.fuelOfShrinking <= limit;
      return isAffordable ? this.asShrinking(work) : undefined;
    });
  }

  private asShrinking<T>(work: () => T): T {
    const before = this.fuelSpent();
    const result = work();
    this.fuelOfShrinking += this.fuelSpent() - before;
    return result;
  }

  /** Whether the same line of the game's fails without the mod too. */
  private isTheGames({
    fault: {
      frames: [innermost],
    },
    replay,
  }: Sighting): boolean {
    const bare = innermost?.isOwn === false ? this.bare() : undefined;
    if (!bare) return false;
    const { classes, terrains } = bare.catalogue;
    const { start } = replay;
    const setup = 'setup' in start && {
      ...start.setup,
      prices: Object.fromEntries(Object.entries(start.setup.prices ?? {}).filter(([id]) => classes.has(id))),
      units: start.setup.units?.filter((unit) => classes.has(unit.class)),
      paint: Object.fromEntries(Object.entries(start.setup.paint ?? {}).filter(([terrain]) => terrains.has(terrain))),
    };
    const { faults } = RecordedMatch.of(bare, setup ? { ...replay, start: { setup } } : replay);
    return faults.some(({ frames: [frame] }) => frame?.file === innermost?.file && frame?.line === innermost?.line);
  }
}
