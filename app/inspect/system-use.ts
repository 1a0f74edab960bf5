import { FormatError } from '../formats/format-error.ts';
import { type LuaOutline, outlineOf } from '../formats/lua/outline.ts';
import { parseLua } from '../formats/lua/read.ts';
import { listOf } from '../pure/wording.ts';
import type { PackContents } from './contents.ts';

const LIBRARIES = ['io', 'os'];
const PRECOMPILED = '\x1bLua';

/** A script that can reach past the game. */
export interface SystemUse {
  script: string;
  /** Such as "io.open", or "os" where it is not plain what of it. */
  uses: string[];
}

function usesIn({ members, globals, requires }: LuaOutline): string[] {
  const named = members.flatMap(({ module = '', name = '' }) =>
    LIBRARIES.includes(module) && name !== '' ? `${module}.${name}` : ['_G', '_ENV'].includes(module) ? name : [],
  );
  const mentioned = [...named, ...[...globals, ...requires].map(({ text }) => text)];
  return LIBRARIES.flatMap((library) => {
    const functions = [...new Set(named.filter((use) => use.startsWith(`${library}.`)))].sort();
    return functions.length > 0 ? functions : mentioned.includes(library) ? library : [];
  });
}

function usesOf(text: string): string[] {
  if (text.startsWith(PRECOMPILED)) return ['compiled code, which cannot be read'];
  try {
    return usesIn(outlineOf(parseLua(text)));
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    // The game may read what we cannot.
    return LIBRARIES.filter((library) => new RegExp(`\\b${library}\\b`).test(text));
  }
}

/** By reading alone, so a script that hides its use is missed. */
export function systemUses(contents: PackContents): SystemUse[] {
  return contents.assets
    .filter(({ kind, name }) => kind === 'binary' && /\.lua$/i.test(name))
    .map((asset) => ({
      script: asset.name,
      uses: usesOf(
        contents.read(asset, (data) =>
          Buffer.from(data)
            .toString('latin1')
            .replace(/^\xef\xbb\xbf/, ''),
        ),
      ),
    }))
    .filter(({ uses }) => uses.length > 0);
}

export const SYSTEM_USE_RISK =
  'With io and os, the game lets a mod write files and start programs. Play it only if you trust its author.';

export function describeSystemUse({ script, uses }: SystemUse): string {
  return `${script} uses ${listOf(uses)}.`;
}
