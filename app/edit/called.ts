import { namedOf } from '../mod/known-names.ts';
import type { Kind } from '../mod/symbols/kinds.ts';
import { briefNameAndId } from '../pure/names.ts';
import type { Authoring } from './authoring.ts';

/** For the title or the notes of a change: "Village (city)". */
export function called({ mod, symbols }: Authoring, id: string, kind: Kind = 'unitClass'): string {
  return briefNameAndId(namedOf(mod, symbols, kind, id));
}
