const PAUSE_MS = 1000;

let lastCharacterAt = -Infinity;

function note(event: Event): void {
  const isCharacter = event instanceof KeyboardEvent && event.key.length === 1 && !event.ctrlKey && !event.metaKey;
  const isInField = event.target instanceof Element && event.target.matches('input, textarea, [contenteditable]');
  lastCharacterAt = isCharacter && isInField ? performance.now() : -Infinity;
}

for (const type of ['keydown', 'pointerdown']) addEventListener(type, note, { capture: true });

/** Whether the last thing that the modder did, a moment ago, was to type a character into a field. */
export function isTyping(): boolean {
  return performance.now() - lastCharacterAt < PAUSE_MS;
}
