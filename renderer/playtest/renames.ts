import type { Step } from '../../app/play/players/live/steps.ts';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';

const KINDS = ['classes', 'verbs', 'terrains', 'weathers', 'maps'] as const;

type Kind = (typeof KINDS)[number];

/** All that a step can name. */
export type Ids = Record<Kind, string[]>;

export interface Rename {
  kind: Kind;
  from: string;
  to: string;
  /** Something of another kind still has the old id. */
  isShared: boolean;
}

/** The fields of starts and commands that hold ids, with the kind where that is certain. */
const FIELDS = new Map<string, Kind | undefined>([
  ...['class', 'answers', 'bannedRecruits', 'commander'].map((field): [string, Kind] => [field, 'classes']),
  ['verb', 'verbs'],
  ['terrain', 'terrains'],
  ['weather', 'weathers'],
  ['map', 'maps'],
  ['parameters', undefined],
  ['strParam', undefined],
]);

/** Those whose keys are ids. */
const KEYED_FIELDS = new Map<string, Kind>([
  ['prices', 'classes'],
  ['paint', 'terrains'],
]);

/** What stands before a text in typed Lua, where that tells what the text names. */
const LEADS: Record<Kind, RegExp> = {
  classes: /(:spawn\(|\bclass\s*=|\banswers\s*=\s*\{)\s*$/,
  verbs: /:order\((\w+|match:\w+\([^()]*\)),\s*$/,
  terrains: /(:paint\(|\bterrain\s*=)\s*$/,
  weathers: /\bweather\s*=\s*$/,
  maps: /\bMatch\.load\(\s*$/,
};

export function idsOf({ classes, verbs, terrains, weathers, maps }: Pieces): Ids {
  const ids = (pieces: { id: string }[]): string[] => pieces.map(({ id }) => id);
  return { classes: ids(classes), verbs: ids(verbs), terrains: ids(terrains), weathers, maps };
}

/** One id of a kind went and one came, in one change: a rename, or its undo or redo, by whatever tool. */
export function renamesBetween(before: Ids, after: Ids): Rename[] {
  return KINDS.flatMap((kind) => {
    const [from, ...moreGone] = before[kind].filter((id) => !after[kind].includes(id));
    const [to, ...moreNew] = after[kind].filter((id) => !before[kind].includes(id));
    if (from === undefined || to === undefined || moreGone.length + moreNew.length > 0) return [];
    return { kind, from, to, isShared: KINDS.some((other) => after[other].includes(from)) };
  });
}

/** An id whose kind is not known is left alone if it may mean something else. */
function renamedId(id: string, meant: Kind | undefined, renames: readonly Rename[]): string {
  return renames.find(({ kind, from, isShared }) => from === id && (meant ? kind === meant : !isShared))?.to ?? id;
}

function renamedLua(code: string, renames: readonly Rename[]): string {
  return code.replace(/(["'])((?:\\.|(?!\1).)*)\1/g, (whole, _quote, text: string, at: number) => {
    const meant = KINDS.find((kind) => LEADS[kind].test(code.slice(0, at)));
    const id = renamedId(text, meant, renames);
    return id === text ? whole : JSON.stringify(id);
  });
}

function renamedData(value: unknown, field: string, renames: readonly Rename[]): unknown {
  if (typeof value === 'string') return FIELDS.has(field) ? renamedId(value, FIELDS.get(field), renames) : value;
  if (Array.isArray(value)) return value.map((item) => renamedData(item, field, renames));
  if (typeof value !== 'object' || value === null) return value;
  const kindOfKeys = KEYED_FIELDS.get(field);
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) =>
      kindOfKeys ? [renamedId(key, kindOfKeys, renames), inner] : [key, renamedData(inner, key, renames)],
    ),
  );
}

export function renamedStep(step: Step, renames: readonly Rename[]): Step {
  return typeof step === 'string' ? renamedLua(step, renames) : (renamedData(step, '', renames) as Step);
}
