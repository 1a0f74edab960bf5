const IS_MAC = navigator.userAgent.includes('Macintosh');

/** Shortcuts are written as Electron writes them, such as "CmdOrCtrl+Shift+P". */
export function matchesShortcut(event: KeyboardEvent, shortcut: string | undefined): boolean {
  const parts = shortcut?.split('+') ?? [];
  const key = parts.at(-1)?.toLowerCase();
  // On a Cyrillic layout, or with Option on a Mac, the key's place is all there is to go by.
  const pressed = /^[ -~]+$/.test(event.key) ? event.key : event.code.replace(/^Key|^Digit/, '');
  return (
    pressed.toLowerCase() === key &&
    (IS_MAC ? event.metaKey : event.ctrlKey) === parts.includes('CmdOrCtrl') &&
    event.shiftKey === parts.includes('Shift') &&
    event.altKey === parts.includes('Alt')
  );
}

export function shortcutLabel(shortcut: string): string {
  return IS_MAC
    ? shortcut.replace('CmdOrCtrl+', '⌘').replace('Shift+', '⇧').replace('Alt+', '⌥')
    : shortcut.replace('CmdOrCtrl', 'Ctrl');
}
