import type { Setup } from '../board/setup.ts';
import type { Catalogue } from '../catalogue/catalogue.ts';
import { isLooking } from '../match/methods.ts';
import { withPlainParameters } from './parameters.ts';
import type { Replay } from './replay.ts';

/** Gives what is left of a replay if it still shows what is sought. */
export type Judge = (candidate: Replay) => Replay | undefined;

/** Halves first, then quarters, down to single items. */
function* spans(length: number): Generator<[number, number]> {
  for (let size = length; size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2))
    for (let end = length; end > 0; end -= size) yield [Math.max(end - size, 0), end];
}

export function withoutLooking({ start, steps }: Replay): Replay {
  return { start, steps: steps.filter(({ method }, index) => !isLooking(method) || index === steps.length - 1) };
}

/** Takes out of a replay all that it can do without, for as long as `mayGoOn` allows. */
export function shrink(catalogue: Catalogue, replay: Replay, judge: Judge, mayGoOn: () => boolean): Replay {
  let best = replay;
  const isEnough = (candidate: Replay): boolean => {
    const judged = mayGoOn() ? judge(candidate) : undefined;
    best = judged ?? best;
    return judged !== undefined;
  };
  const thin = <T>(items: readonly T[], rebuilt: (kept: T[]) => Replay): void => {
    let kept = [...items.keys()];
    for (const [start, end] of spans(items.length)) {
      const fewer = kept.filter((index) => index < start || index >= end);
      if (fewer.length < kept.length && isEnough(rebuilt(items.filter((_, index) => fewer.includes(index)))))
        kept = fewer;
    }
  };
  const setup = (): Setup => ('setup' in best.start ? best.start.setup : {});
  const changed = (changes: Setup): Replay => ({ ...best, start: { setup: { ...setup(), ...changes } } });

  // The last step is what shows it.
  const thinSteps = (): void => {
    const last = best.steps.slice(-1);
    thin(best.steps.slice(0, -1), (steps) => ({ ...best, steps: [...steps, ...last] }));
  };

  isEnough(withoutLooking(best));
  if (setup().triggers) {
    thin(setup().triggers ?? [], (triggers) => changed({ triggers }));
    isEnough(changed({ triggers: setup().triggers?.map((trigger) => withPlainParameters(trigger, catalogue)) }));
  }
  thinSteps();
  if (!('setup' in best.start)) return best;
  // Commanders and strongholds stay, or the match would be one that nobody plays.
  const { units = [] } = setup();
  const extras = units.filter((unit) => unit.class !== 'hq' && !catalogue.classes.get(unit.class)?.isCommander);
  thin(extras, (kept) => changed({ units: units.filter((unit) => kept.includes(unit) || !extras.includes(unit)) }));
  for (const key of ['paint', 'fog', 'luck', 'weather', 'biome', 'gizmos', 'locations', 'namedLocations'] as const) {
    const isNeeded = key === 'locations' && setup().triggers?.length;
    const isTrapping =
      key === 'paint' && setup().units?.some((unit) => !catalogue.standsOn(unit.class, setup().terrain ?? 'plains'));
    if (setup()[key] !== undefined && !isNeeded && !isTrapping) isEnough(changed({ [key]: undefined }));
  }
  thinSteps();
  return best;
}
