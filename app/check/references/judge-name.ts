import { KINDS, type Kind } from '../../mod/symbols/kinds.ts';
import type { Reference } from '../../mod/symbols/symbol.ts';
import { memoized } from '../../support/memo.ts';
import { fileName, folderOf } from '../../support/paths.ts';
import { bestGuess, nearest } from '../../support/suggest.ts';
import { quote } from '../../support/wording.ts';
import type { CheckContext } from '../context.ts';
import { sameInAnotherForm } from './slips.ts';
import type { Verdict } from './verdict.ts';

/** Modders put these ids into the names of the strings and art that go with them. */
const NAMESAKE_KINDS: Kind[] = ['unitClass', 'commander', 'faction', 'verb', 'groove', 'terrain', 'biome', 'aiProfile'];

const wordsOf = (name: string): string =>
  `_${name
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '_')}_`;

/** The mod's new ids that no known name of the game contains. "crown" is no such id: the game has crown art. */
const distinctiveIds = memoized(({ symbols, base }: CheckContext): string[] => {
  const ids = NAMESAKE_KINDS.flatMap((kind) => symbols.added(kind)).map(({ name }) =>
    wordsOf(name.replace(/^(commander|groove)_/, '')),
  );
  return ids.length === 0 ? [] : [...new Set(ids)].filter((id) => !wordsOfGame(base).includes(id));
});

const wordsOfGame = memoized((base: CheckContext['base']): string =>
  (['string', 'animation', 'image', 'audioEvent'] as const)
    .flatMap((kind) => [...base.names(kind)].map(wordsOf))
    .join(' '),
);

/** A numbered sibling of a known name, such as a seventh shout, is more likely to exist than to be a typo. */
function isSibling(a: string, b: string): boolean {
  return a.replace(/\d+/g, '') === b.replace(/\d+/g, '');
}

/** Judges a name that neither the mod nor our index of the game has. */
export function judgeName(kind: Kind, { name }: Pick<Reference, 'name'>, context: CheckContext): Verdict | undefined {
  const { symbols, base } = context;
  const { missing, noun, partial } = KINDS[kind];
  const own = [...symbols.own(kind).keys()];

  const slip = sameInAnotherForm(kind, name, own) ?? sameInAnotherForm(kind, name, base.names(kind));
  if (slip) {
    // The game may well have a PNG beside an Aseprite file that we know of.
    const certain = own.includes(slip.name) || !partial || !/\.png$/.test(name) || kind === 'animation';
    return {
      severity: certain ? missing : 'warning',
      suggestion: slip.name,
      certain,
      hint: `Write ${quote(slip.name)}. ${slip.lesson}`,
    };
  }
  if (base.knowsAll(kind)) return { severity: missing, suggestion: bestGuess(name, symbols.names(kind)) };

  const ownTypo = nearest(
    name,
    own.filter((other) => !isSibling(name, other)),
  );
  if (distinctiveIds(context).some((id) => wordsOf(name).includes(id))) {
    return { severity: missing, suggestion: ownTypo ?? own.find((other) => fileName(other) === fileName(name)) };
  }
  const typo = ownTypo ?? typoOfGame(base, kind, name);
  if (typo !== undefined)
    return {
      severity: 'warning',
      suggestion: typo,
      message: `No ${noun} ${quote(name)} is known, but ${quote(typo)} is.`,
    };

  // A mod's patch of one of the game's scripts is often named for it.
  if (base.origin === 'none') return undefined;
  const moved =
    name.includes('/') || kind === 'clip' || kind === 'audioEvent'
      ? own.find((other) => fileName(other) === fileName(name))
      : undefined;
  if (moved !== undefined)
    return {
      severity: 'warning',
      suggestion: moved,
      message: `The mod has no ${noun} ${quote(name)}, but has one of that name in another folder.`,
    };
  return {
    severity: 'info',
    message: `The ${noun} ${quote(name)} is not in the mod, nor among those of the game that we know.`,
    hint: `If it is the game's, all is well. If it is yours, ${own.some((other) => folderOf(other) === folderOf(name)) ? 'check its name' : 'add it'}.`,
  };
}

const typosOfGame = memoized<CheckContext['base'], Map<string, string | undefined>>(() => new Map());

/** Remembered, since the game's lists are long and do not change. */
function typoOfGame(base: CheckContext['base'], kind: Kind, name: string): string | undefined {
  const known = typosOfGame(base);
  const key = `${kind} ${name}`;
  if (!known.has(key)) {
    const typo = nearest(name, base.names(kind));
    known.set(key, typo !== undefined && isSibling(name, typo) ? undefined : typo);
  }
  return known.get(key);
}
