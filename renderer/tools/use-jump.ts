import { useState } from 'react';

/** Calls `jump`, which sets the view's state, once for each new place that its tab is opened at. */
export function useJump<Place>(place: Place | undefined, jump: (place: Place) => void): void {
  const [reached, setReached] = useState<Place>();
  if (place === undefined || place === reached) return;
  setReached(place);
  jump(place);
}
