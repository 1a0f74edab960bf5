import { useSyncExternalStore } from 'react';

export type HomePage = 'start' | 'library';
export type Route = { page: HomePage } | { page: 'mod'; folder: string };

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

/** It is kept in the address, so that a reload comes back to the same place. */
export function useRoute(): Route {
  const parts = new URLSearchParams(useSyncExternalStore(subscribe, () => location.hash).slice(1));
  const folder = parts.get('mod');
  return folder === null ? { page: parts.has('library') ? 'library' : 'start' } : { page: 'mod', folder };
}

export function goTo(page: HomePage): void {
  location.hash = page;
}

export function goToMod(folder: string): void {
  location.hash = new URLSearchParams({ mod: folder }).toString();
}
