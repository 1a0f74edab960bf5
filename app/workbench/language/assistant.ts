import { KINDS, type Kind } from '../../mod/symbols/kinds.ts';
import type { Reference } from '../../mod/symbols/symbol.ts';
import type { Span } from '../../pure/line-index.ts';
import { capitalise } from '../../pure/wording.ts';
import type { Thumbnail } from '../file-kinds.ts';
import type { Location } from '../location.ts';
import type { Names } from '../names.ts';

/** A cursor in an editor's text, which may be newer than the mod. */
export interface Cursor {
  path: string;
  text: string;
  offset: number;
}

export interface Suggestion {
  label: string;
  type: 'property' | 'function' | 'constant';
  /** If other than the label. */
  insert?: string;
  detail?: string;
  info?: string;
  /** The names that players know it by, which find it too. */
  knownAs?: string[];
  /** The mod's own come first. */
  isOwn?: boolean;
}

export interface Completions {
  /** Where the text that they replace begins. */
  from: number;
  options: Suggestion[];
}

/** What is under the cursor: for hover, go to definition, and rename. */
export interface Explanation {
  span: Span;
  title: string;
  body?: string;
  thumbnail?: Thumbnail;
  definition?: Location;
  symbol?: { kind: Kind; name: string };
  /** If it is the game's. `member` is a function or a field of that script. */
  inGame?: { kind: Kind; name: string; member?: string };
}

/** The function whose arguments the cursor is in. */
export interface Signature {
  /** Just after the call's opening parenthesis. */
  start: number;
  name: string;
  parameters: string[];
  /** The index of the cursor's parameter. Absent past the last. */
  active?: number;
  description?: string;
}

export interface Assistant {
  complete(cursor: Cursor, names: Names): Completions | undefined;
  explain(cursor: Cursor, names: Names): Explanation | undefined;
  signature?(cursor: Cursor, names: Names): Signature | undefined;
}

export function covers({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

export function suggestNames(names: Names, kind: Kind, within?: string): Suggestion[] {
  return names.choices(kind, within).map(({ name, location, detail, title, otherNames = [] }) => ({
    label: name,
    type: 'constant',
    detail: location ? (title ?? detail) : title === undefined ? 'game' : `${title} · game`,
    knownAs: title === undefined ? undefined : [title, ...otherNames],
    isOwn: location !== undefined,
  }));
}

export function explainName(
  { kind, name, within, span }: Pick<Reference, 'kind' | 'name' | 'within' | 'span'>,
  names: Names,
): Explanation {
  const choice = names.find(kind, name, within);
  const origin = choice?.location ? `In ${choice.location.path}` : choice && 'From the base game';
  const called = choice?.title ?? choice?.detail;
  return {
    span: { start: span.start, end: span.end },
    title: `${capitalise(KINDS[kind].noun)} ${name}`,
    body: [called && `“${called}”`, origin].filter(Boolean).join('\n') || undefined,
    thumbnail: choice?.thumbnail,
    definition: choice?.location,
    symbol: { kind, name },
    inGame: choice && !choice.location ? { kind, name } : undefined,
  };
}
