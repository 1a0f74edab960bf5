export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

export function formatSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  const [value, unit] = bytes < 1024 ** 2 ? [bytes / 1024, 'KiB'] : [bytes / 1024 ** 2, 'MiB'];
  return `${Number(value.toFixed(1))} ${unit}`;
}

/** "a, b and c", or with a limit "a, b and 5 more". */
export function listOf(
  items: readonly string[],
  { last = 'and', most = Infinity, show = (item: string) => item } = {},
): string {
  const shown = [
    ...items.slice(0, most).map((item) => show(item)),
    ...(items.length > most ? [`${items.length - most} more`] : []),
  ];
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1) ?? ''}`;
}

const LONGEST_QUOTE = 120;

/** What breaks a line, steers a terminal, or turns the direction of what follows. Tabs do none of that. */
const CONTROLS = /[^\P{Cc}\t]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** GitHub Actions and Azure Pipelines obey these anywhere in a line. */
export const LOG_COMMAND = /(##(?:vso)?)\[/g;

/** Looks like a space, or like nothing, and is neither to the game. */
export const ODD_SPACE = /[\u00a0\u00ad\u2000-\u200b\u202f\u205f\u2060\u3000\ufeff]/;
const ODD_SPACES = new RegExp(ODD_SPACE, 'g');

export function asEscape(character: string): string {
  return { '\n': '\\n', '\r': '\\r' }[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** With control characters written as JSON writes them, so that a mod's text stays text on its line. */
export function oneLine(text: string): string {
  return text.replace(CONTROLS, asEscape);
}

/** Quotes a value from a mod, and shows what in it could not be seen. */
export function quote(value: string): string {
  const short = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;
  return oneLine(JSON.stringify(short)).replace(ODD_SPACES, asEscape);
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

/** Spoken with a vowel first: by its spelling, with a silent h, or as letters ("hq", "NPC", "8"). */
const VOWEL_SOUND =
  /^(?!uni(?![dmn])|u[bklrst][aeiou]|eu|ewe|on(?:c?e)(?![a-z]))(?:[aeiou]|h(?:our|onou?r|onest|eir)|[fhlmnrsx][b-df-hj-np-tv-xz]*(?![a-z])|8|1[18](?!\d))/i;

/** "a Village", "an Alchemist", "a unit", "an hq". */
export function withArticle(noun: string): string {
  return `${VOWEL_SOUND.test(noun.normalize('NFKD').replace(/^["'“]/, '')) ? 'an' : 'a'} ${noun}`;
}
