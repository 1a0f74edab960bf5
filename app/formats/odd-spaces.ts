import { ODD_SPACE } from '../pure/wording.ts';

const NAMES = new Map([
  ['\u00a0', 'a no-break space'],
  ['\u202f', 'a narrow no-break space'],
  ['\u3000', 'a full-width space'],
  ['\u00ad', 'a soft hyphen'],
  ['\ufeff', 'a byte-order mark'],
  ['\u200b', 'a zero-width space'],
  ['\u2060', 'a word joiner'],
  ['\uff1a', 'a full-width colon'],
]);

/** What is typed or pasted in the place of a space or a colon, and is neither to YAML or Lua. */
export const LOOKALIKE = new RegExp(`${ODD_SPACE.source}|\uff1a`);

/** "a no-break space (U+00A0)". */
export function nameOfLookalike(character: string): string {
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return `${NAMES.get(character) ?? 'a typographic space'} (U+${code})`;
}

export function meantBy(character: string): string {
  if (character === '\uff1a') return ': ';
  return /[\u00ad\u200b\u2060\ufeff]/.test(character) ? '' : ' ';
}

export function howToRetype(character: string): string {
  const meant = { ': ': 'a plain colon and a space', ' ': 'a plain space' }[meantBy(character)];
  return `${meant ? `Replace it with ${meant}` : 'Delete it'}. It comes from pasting, or from a keyboard for another script.`;
}
