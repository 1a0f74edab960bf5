import { useEffect, useState, useSyncExternalStore } from 'react';
import type { Motion } from './motion.ts';

const reducedMotion = matchMedia('(prefers-reduced-motion)');

function onReducedMotion(changed: () => void): () => void {
  reducedMotion.addEventListener('change', changed);
  return () => reducedMotion.removeEventListener('change', changed);
}

/** Whether the user's system asks that nothing move. */
export function useIsStill(): boolean {
  return useSyncExternalStore(onReducedMotion, () => reducedMotion.matches);
}

/** The milliseconds since a motion began, anew for each frame until all of it is over. */
export function useTimeIn(motion: Motion | undefined): number {
  const [now, setNow] = useState(() => performance.now());
  useEffect(() => {
    if (!motion) return undefined;
    const end = motion.startedAt + Math.max(motion.duration, ...motion.captions.map(({ until }) => until));
    let request = requestAnimationFrame(function tick(time) {
      setNow(time);
      if (time <= end) request = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(request);
  }, [motion]);
  return motion ? Math.max(now - motion.startedAt, 0) : 0;
}
