import type { BaseGame } from '../../mod/base/base-game.ts';
import { guessId } from '../../mod/known-names.ts';
import { KINDS, type Kind } from '../../mod/symbols/kinds.ts';
import type { Definition, Reference } from '../../mod/symbols/symbol.ts';
import type { Symbols } from '../../mod/symbols/symbols.ts';
import { folderOf } from '../../pure/mod-paths.ts';
import { quote } from '../../pure/wording.ts';
import { quoteGuess } from '../../support/guess-named.ts';
import { listKeeper, memoized, memoizedByAll, memoizedByKey } from '../../support/memo.ts';
import { isSibling } from '../../support/suggest.ts';
import type { CheckContext } from '../context.ts';
import { type Candidates, allNames, gameNames, ownNames } from './candidates.ts';
import { clipForEvent, scriptElsewhere } from './mix-ups.ts';
import { classForTag } from './unit-groups.ts';
import type { Verdict } from './verdict.ts';

/** Modders put these ids into the names of the strings and art that go with them. */
const NAMESAKE_KINDS: Kind[] = ['unitClass', 'commander', 'faction', 'verb', 'groove', 'terrain', 'biome', 'aiProfile'];
const MOST_WORDS_IN_ID = 8;

/** Every run of words in a name. */
function phrasesIn(name: string): string[] {
  const words = wordsOf(name);
  return words.flatMap((_, start) =>
    words.slice(start, start + MOST_WORDS_IN_ID).map((__, more) => words.slice(start, start + more + 1).join('_')),
  );
}

function wordsOf(name: string): string[] {
  return (
    name
      .replace(/([a-z])([A-Z])/g, '$1_$2')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? []
  );
}

const wordsOfGame = memoized((base: BaseGame): string =>
  (['string', 'animation', 'image', 'audioEvent'] as const)
    .flatMap((kind) => Array.from(base.names(kind), (name) => `_${wordsOf(name).join('_')}_`))
    .join(' '),
);

const isPhraseOfGame = memoizedByKey((base: BaseGame, phrase: string) => wordsOfGame(base).includes(`_${phrase}_`));

/** The mod's new ids that no known name of the game holds. "crown" is no such id: the game has crown art. */
const newIdsAmong = memoizedByAll((added: readonly Definition[], base: BaseGame) => {
  const phrases = added.map(({ name }) => wordsOf(name.replace(/^(commander|groove)_/, '')).join('_'));
  return new Set(phrases.filter((phrase) => !isPhraseOfGame(base, phrase)));
});

const sameList = listKeeper<Definition>();
const newIds = memoized((symbols: Symbols) =>
  newIdsAmong(sameList(NAMESAKE_KINDS.flatMap((kind) => symbols.added(kind))), symbols.base),
);

const isNamedForMod = memoizedByKey((ids: ReadonlySet<string>, name: string) =>
  phrasesIn(name).some((phrase) => ids.has(phrase)),
);

function typoOfGame(names: Candidates, name: string): string | undefined {
  const typo = names.nearest(name);
  return typo !== undefined && isSibling(name, typo) ? undefined : typo;
}

/** Players know these by names, which may be far from their ids. */
const NAMED_KINDS: Kind[] = [...NAMESAKE_KINDS, 'tag'];

/** Never certain, since two things can have one name, and another mod may have the id. */
function meantByName(kind: Kind, name: string, { mod, symbols }: CheckContext): Verdict | undefined {
  const guess = NAMED_KINDS.includes(kind) ? guessId(mod, symbols, kind, name) : undefined;
  if (guess?.name === undefined) return undefined;
  return {
    severity: KINDS[kind].missing,
    suggestion: guess.id,
    isKnownName: guess.isExact,
    hint: `Did you mean ${quoteGuess(guess)}? Files use the id, and not the name that players see.`,
  };
}

const MIX_UPS: Partial<Record<Kind, (name: string, context: CheckContext) => Verdict | undefined>> = {
  audioEvent: clipForEvent,
  script: scriptElsewhere,
  tag: classForTag,
};

/** Judges a name that neither the mod nor our index of the game has. */
export function judgeName(kind: Kind, { name }: Pick<Reference, 'name'>, context: CheckContext): Verdict | undefined {
  const { symbols, base } = context;
  const { missing, noun, partial } = KINDS[kind];
  const own = ownNames(symbols, kind);

  const slip = own.inAnotherForm(name) ?? gameNames(base, kind).inAnotherForm(name);
  if (slip) {
    // The game may well have a PNG beside an Aseprite file that we know of.
    const certain = symbols.own(kind).has(slip.name) || !partial || !/\.png$/.test(name) || kind === 'animation';
    return {
      severity: certain ? missing : 'warning',
      suggestion: slip.name,
      certain,
      hint: `Write ${quote(slip.name)}. ${slip.lesson}`,
    };
  }
  const mixUp = MIX_UPS[kind]?.(name, context);
  if (mixUp) return mixUp;
  if (base.knowsAll(kind))
    return (
      meantByName(kind, name, context) ?? { severity: missing, suggestion: allNames(symbols, kind).bestGuess(name) }
    );

  const ownTypo = own.typo(name);
  if (isNamedForMod(newIds(symbols), name))
    return { severity: missing, suggestion: ownTypo ?? own.inAnotherFolder(name) };
  const typo = ownTypo ?? typoOfGame(gameNames(base, kind), name);
  const byName = typo === undefined ? undefined : meantByName(kind, name, context);
  if (byName?.isKnownName) return { ...byName, severity: 'warning' };
  if (typo !== undefined)
    return {
      severity: 'warning',
      suggestion: typo,
      message: `No ${noun} ${quote(name)} is known, but ${quote(typo)} is.`,
    };

  // A mod's patch of one of the game's scripts is often named for it.
  if (base.origin === 'none') return undefined;
  const moved = name.includes('/') || kind === 'clip' || kind === 'audioEvent' ? own.inAnotherFolder(name) : undefined;
  if (moved !== undefined)
    return {
      severity: 'warning',
      suggestion: moved,
      message: `The mod has no ${noun} ${quote(name)}, but has one of that name in another folder.`,
    };
  return {
    severity: 'info',
    message: `The ${noun} ${quote(name)} is not in the mod, nor among those of the game that we know.`,
    hint: `If it is the game's, all is well. If it is yours, ${own.hasFolder(folderOf(name)) ? 'check its name' : 'add it'}.`,
  };
}
