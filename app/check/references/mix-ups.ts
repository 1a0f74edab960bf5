import type { Mod } from '../../mod/mod.ts';
import { isScript } from '../../mod/scripts.ts';
import { assetDefinitions } from '../../mod/symbols/bind-assets.ts';
import type { Reference } from '../../mod/symbols/symbol.ts';
import { groupBy } from '../../pure/collections.ts';
import { fileName, withoutExtension } from '../../pure/mod-paths.ts';
import { quote } from '../../pure/wording.ts';
import { memoized } from '../../support/memo.ts';
import type { CheckContext } from '../context.ts';
import { gameNames, ownNames } from './candidates.ts';
import type { Verdict } from './verdict.ts';

// Names that are spelt right, and are of another kind or in another place than the one that is asked for.

/** Where the game keeps its clips of effects, and none of its events. */
const CLIP_FOLDER = 'sfx/';

const byName = memoized((references: readonly Reference[]) => groupBy(references, ({ name }) => name));

export function clipForEvent(name: string, { symbols, base }: CheckContext): Verdict | undefined {
  const own = ownNames(symbols, 'clip').inAnotherForm(name)?.name;
  const looksLikeClip = name.startsWith(CLIP_FOLDER) || name.endsWith('.ogg');
  // Without the game's list, a clip of the mod may replace one that an event of the same name plays.
  const isKnown = base.origin === 'none' ? own !== undefined && looksLikeClip : own !== undefined || looksLikeClip;
  if (!isKnown || (own === undefined && ownNames(symbols, 'audioEvent').typo(name) !== undefined)) return undefined;

  const clip = own ?? `${name.replace(/\.ogg$/, '')}.ogg`;
  const [use] = byName(symbols.referencesTo('clip')).get(clip) ?? [];
  const event = use && assetDefinitions(use.file)[0]?.name;
  return {
    severity: 'warning',
    message:
      own === undefined
        ? `${quote(name)} is named like a clip, and no known audio event is. The game plays only audio events.`
        : `${quote(name)} is a clip, and the game plays only audio events.`,
    suggestion: event,
    hint: event
      ? `Write ${quote(event)}, the event that plays it.`
      : `Create assets_src/audio_event/${fileName(withoutExtension(clip))}.yaml with "clips: [${clip}]", and name that event here.`,
  };
}

const luaFilesByName = memoized(({ sources }: Mod) =>
  groupBy(
    sources.filter(({ extension }) => extension === '.lua'),
    ({ assetPath }) => withoutExtension(fileName(assetPath)).toLowerCase(),
  ),
);

export function scriptElsewhere(name: string, { mod, base }: CheckContext): Verdict | undefined {
  if (!base.knowsAll('script')) return undefined;
  const wanted =
    name
      .replace(/\.lua$/i, '')
      .split(/[./\\]/)
      .at(-1) ?? '';
  const [file] = luaFilesByName(mod).get(wanted.toLowerCase()) ?? [];
  const move = `to assets_src/lua/${name}.lua`;
  if (file && !isScript(file)) return { severity: 'error', hint: `The mod has ${file.path}. Move it ${move}.` };
  const own = file && assetDefinitions(file)[0]?.name;
  if (own !== undefined)
    return {
      severity: 'error',
      suggestion: own,
      hint: `The mod has ${file?.path ?? ''}. Write ${quote(own)}, or move it ${move}.`,
    };
  const ofGame = gameNames(base, 'script').inAnotherFolder(name);
  return ofGame === undefined
    ? undefined
    : {
        severity: 'error',
        suggestion: ofGame,
        hint: `The game has lua/${ofGame}.lua. Write ${quote(ofGame)}, or create your own.`,
      };
}
