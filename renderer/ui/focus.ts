import { focusTree } from './Tree.tsx';

/** Where the keys are of most use in a view, the likeliest first. A button is none: a second Enter would press it. */
const FIRST_STOPS = ['[role=application]', 'input[type=search]', '[role=treegrid]', '[tabindex="0"]'];

/**
 * Gives a view the keyboard focus. Its element, which needs a `tabIndex` of -1, holds that until the content has
 * loaded and has something better, unless the modder or the view itself moves it first.
 */
export function focusView(view: HTMLElement | null, stops = FIRST_STOPS): void {
  if (!view) return;
  const observer = new MutationObserver(passOn);
  function passOn(): void {
    const stop = stops.map((selector) => view?.querySelector<HTMLElement>(selector)).find(Boolean);
    if (stop?.role === 'treegrid') focusTree(view);
    else stop?.focus({ preventScroll: true });
  }
  view.focus({ preventScroll: true });
  if (document.activeElement !== view) return;
  observer.observe(view, { childList: true, subtree: true });
  view.addEventListener('blur', () => observer.disconnect(), { once: true });
  // Not within an effect, where a tree could not be drawn at once.
  queueMicrotask(() => document.activeElement === view && passOn());
}
