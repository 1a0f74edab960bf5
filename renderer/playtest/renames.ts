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

/** What stands before a text in a step, where that tells what the text names. */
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

export function renamedStep(code: string, renames: readonly Rename[]): string {
  return code.replace(/(["'])((?:\\.|(?!\1).)*)\1/g, (whole, _quote, text: string, at: number) => {
    const meant = KINDS.find((kind) => LEADS[kind].test(code.slice(0, at)));
    const rename = renames.find(({ kind, from, isShared }) => from === text && (meant ? kind === meant : !isShared));
    return rename ? JSON.stringify(rename.to) : whole;
  });
}
