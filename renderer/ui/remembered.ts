import { useState } from 'react';

/** What the window has stored of its own layout. It is a convenience, so anything unreadable counts as nothing. */
export function recall<Value>(key: string, otherwise: Value): Value {
  try {
    return (JSON.parse(localStorage.getItem(`v1 ${key}`) ?? 'null') as Value | null) ?? otherwise;
  } catch {
    return otherwise;
  }
}

export function remember(key: string, value: unknown): void {
  try {
    localStorage.setItem(`v1 ${key}`, JSON.stringify(value));
  } catch {
    // The storage is full, and what it holds under this key is out of date.
    localStorage.removeItem(`v1 ${key}`);
  }
}

/** State that comes back the next time, if it has a key. */
export function useRemembered<Value>(key: string | undefined, initial: Value): [Value, (value: Value) => void] {
  const [value, setValue] = useState(() => (key === undefined ? initial : recall(key, initial)));
  return [
    value,
    (next) => {
      setValue(next);
      if (key !== undefined) remember(key, next);
    },
  ];
}
