import { looseSpelling } from '../../pure/trigger-words.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { Refusal } from '../playset/refusal.ts';
import type { Variable } from './board.ts';

const listed = (flags: readonly Variable[]): string => listOf(flags.map(({ id, name }) => `${quote(name)} (${id})`));

/** Away from its campaign a map knows no flags, and any number will do. */
function idOf(wanted: string, flags: readonly Variable[]): number {
  const number = /^\d{1,9}$/.test(wanted) ? Number(wanted) : undefined;
  if (flags.length === 0 && number !== undefined) return number;
  const byNumber = flags.filter(({ id }) => id === number).slice(0, 1);
  const found =
    byNumber.length > 0 ? byNumber : flags.filter(({ name }) => looseSpelling(name) === looseSpelling(wanted));
  const [only] = found;
  if (only && found.length === 1) return only.id;
  if (only) throw new Refusal(`the campaign has the flags ${listed(found)}; give the number of one`);
  const known =
    flags.length > 0 ? `the campaign has ${listed(flags)}` : 'this match knows no names of flags, so give its number';
  throw new Refusal(`there is no campaign flag ${quote(wanted)}; ${known}`);
}

/** `switched` goes by names or numbers. */
export function withFlagsSet(flags: readonly Variable[], switched: Record<string, boolean>): Variable[] {
  const values = new Map(
    Object.entries(switched)
      .sort()
      .map(([wanted, isOn]) => [idOf(wanted, flags), Number(isOn)]),
  );
  if (flags.length === 0) return Array.from(values, ([id, value]) => ({ id, name: '', value }));
  return flags.map((flag) => ({ ...flag, value: values.get(flag.id) ?? flag.value }));
}
