import { useEffect, useState } from 'react';

/** Whether a key is down, wherever the focus is but in a text. */
export function useHeldKey(key: string): boolean {
  const [isHeld, setHeld] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const note = (event: KeyboardEvent): void => {
      const isInText = event.target instanceof Element && event.target.matches(':read-write');
      if (event.key === key) setHeld(event.type === 'keydown' && !isInText);
    };
    addEventListener('keydown', note, listening);
    addEventListener('keyup', note, listening);
    addEventListener('blur', () => setHeld(false), listening);
    return () => listening.abort();
  }, [key]);
  return isHeld;
}
