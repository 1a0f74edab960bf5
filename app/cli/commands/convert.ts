import { planConversion } from '../../edit/convert-triggers.ts';
import { type ChangeOptions, changeMod } from '../change-mod.ts';
import type { ExitCode } from '../context.ts';

export function convert(mod: string, options: Omit<ChangeOptions, 'mod'>): Promise<ExitCode> {
  return changeMod({ ...options, mod }, async ({ authoring }) => planConversion((await authoring()).mod));
}
