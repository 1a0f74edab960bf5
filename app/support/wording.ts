export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

export function formatSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  const [value, unit] = bytes < 1024 ** 2 ? [bytes / 1024, 'KiB'] : [bytes / 1024 ** 2, 'MiB'];
  return `${Number(value.toFixed(1))} ${unit}`;
}

/** "a, b and c", or with a limit "a, b and 5 more". */
export function listOf(items: readonly string[], { last = 'and', most = Infinity } = {}): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1) ?? ''}`;
}

const LONGEST_QUOTE = 120;

/** Quotes a value from a mod, with line breaks and terminal escapes made harmless. */
export function quote(value: string): string {
  return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "heal_aura" gives HealAura. Leading digits go, since no identifier starts with one. */
export function pascalCase(text: string): string {
  return capitalise(
    text
      .split(/[^a-z\d]+/i)
      .map(capitalise)
      .join('')
      .replace(/^\d+/, ''),
  );
}
