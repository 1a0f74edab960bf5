import { sumOf } from '../../pure/collections.ts';
import { lazy } from '../../support/memo.ts';
import { type Fault, identityOf } from '../faults/fault.ts';
import type { Findings } from '../faults/findings.ts';
import { configBehind, doubtAbout } from './doubts.ts';
import { type Replay, replayAsLua } from './replay.ts';
import { Rig, Trial } from './rig.ts';
import { type Judge, shrink, withoutLooking } from './shrink.ts';
import { type Divergence, desyncIn, lossIn } from './twins.ts';

const SHRINKS = { least: 5, most: 150 };
const FUEL_FOR_SHRINKING = 120e6;
/** A doubted error is looked into again when it comes another way, which may be beyond doubt. */
const MOST_INQUIRIES = 4;

const AFTER_ANOTHER = 'It came after another error, and may follow from that.';

/** Turns what went wrong in a match into a finding: with a short replay, and only if it is the mod's doing. */
export class Investigator {
  private readonly inquiries = new Map<string, number>();
  private readonly others: Rig[] = [];
  private readonly elsewhere = lazy(() =>
    this.newRig(this.rig.sandbox.playset, { computer: 1, library: this.rig.sandbox.library }),
  );
  private readonly bare = lazy(() => this.rig.sandbox.playset.bare && this.newRig(this.rig.sandbox.playset.bare));

  constructor(
    private readonly rig: Rig,
    private readonly findings: Findings,
  ) {}

  /** In all its sandboxes. */
  fuelSpent(): number {
    return sumOf([this.rig, ...this.others], ({ sandbox }) => sandbox.machine.spent);
  }

  /** The rig is reset by this, so the trial cannot go on. */
  lookInto({ faults, replay }: Trial): void {
    const { catalogue } = this.rig.sandbox;
    const seen = new Set<string>();
    for (const fault of faults) {
      const identity = identityOf(fault);
      const leading = { ...replay, steps: replay.steps.slice(0, fault.steps) };
      const isPlain = seen.size === 0 && !doubtAbout(leading, catalogue, fault);
      const count = this.inquiries.get(identity) ?? 0;
      const isDue = !seen.has(identity) && count !== Infinity && (count < MOST_INQUIRIES || isPlain);
      seen.add(identity);
      if (isDue) this.inquiries.set(identity, this.inquire(fault, leading) ? Infinity : count + 1);
    }
  }

  /** Compares a match with its twins. */
  compare(replay: Replay): void {
    const { rig } = this;
    const desync = (candidate: Replay): Divergence | undefined => desyncIn(candidate, rig, this.elsewhere());
    const middle = Math.ceil(replay.steps.length / 2);
    const reloaded = { ...replay, steps: replay.steps.toSpliced(middle, 0, { method: 'reload', args: [] }) };
    if (!this.pursue('desync', replay, desync)) this.pursue('loss', reloaded, (candidate) => lossIn(candidate, rig));
  }

  private newRig(...args: ConstructorParameters<typeof Rig>): Rig {
    const rig = new Rig(...args);
    this.others.push(rig);
    return rig;
  }

  private pursue(kind: 'desync' | 'loss', replay: Replay, find: (replay: Replay) => Divergence | undefined): boolean {
    const found = find(replay);
    if (!found) return false;
    const { file, line } = found.place;
    if (this.inquiries.has(`${kind} ${file}:${line}`)) return true;
    this.inquiries.set(`${kind} ${file}:${line}`, Infinity);
    const short = this.shortened(found.replay, (candidate) => {
      const again = find(candidate);
      return again?.place.file === file && again.place.line === line ? again.replay : undefined;
    });
    this.findings.addDivergence(kind, find(short) ?? found, replayAsLua(short));
    return true;
  }

  /** Whether the matter is settled. */
  private inquire(fault: Fault, replay: Replay): boolean {
    const { rig } = this;
    const { catalogue } = rig.sandbox;
    let seen = { fault, isFirst: false };
    const judge: Judge = (candidate) => {
      const trial = Trial.of(rig, candidate);
      const again = trial.faults.find((other) => identityOf(other) === identityOf(fault));
      const isFirst = again === trial.faults[0];
      if (!again || (seen.isFirst && !isFirst)) return undefined;
      seen = { fault: again, isFirst };
      return { ...trial.replay, steps: trial.replay.steps.slice(0, again.steps) };
    };
    // Each run that exhausts a budget takes long.
    const short = fault.isExhaustion ? withoutLooking(replay) : this.shortened(judge(replay) ?? replay, judge);
    if (this.isTheGames(fault, short)) {
      this.findings.addFaultOfTheGame(fault);
      return true;
    }
    const doubt =
      doubtAbout(short, catalogue, seen.fault) ?? (seen.isFirst || fault.isExhaustion ? undefined : AFTER_ANOTHER);
    const place = seen.fault.place ?? configBehind(short, catalogue);
    this.findings.addFault(
      { ...seen.fault, place },
      { replay: replayAsLua(short), doubt, identity: identityOf(fault) },
    );
    return doubt === undefined || fault.isExhaustion === true;
  }

  private shortened(replay: Replay, judge: Judge): Replay {
    const limit = this.fuelSpent() + FUEL_FOR_SHRINKING;
    let tries = 0;
    return shrink(
      this.rig.sandbox.catalogue,
      replay,
      judge,
      () => tries++ < SHRINKS.least || (tries < SHRINKS.most && this.fuelSpent() < limit),
    );
  }

  /** Whether the same line of the game's fails without the mod too. */
  private isTheGames({ frames: [innermost] }: Fault, replay: Replay): boolean {
    const bare = innermost?.isOwn === false ? this.bare() : undefined;
    if (!bare) return false;
    const { classes, terrains } = bare.sandbox.catalogue;
    const { start } = replay;
    const setup = 'setup' in start && {
      ...start.setup,
      units: start.setup.units?.filter((unit) => classes.has(unit.class)),
      paint: Object.fromEntries(Object.entries(start.setup.paint ?? {}).filter(([terrain]) => terrains.has(terrain))),
    };
    const { faults } = Trial.of(bare, setup ? { ...replay, start: { setup } } : replay);
    return faults.some(({ frames: [frame] }) => frame?.file === innermost?.file && frame?.line === innermost?.line);
  }
}
