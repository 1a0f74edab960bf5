import { planAdd } from '../../edit/scaffold/add.ts';
import { type AddKind, type AddRequest, OPTIONS_BY_KIND } from '../../edit/scaffold/request.ts';
import { UsageError } from '../../support/user-error.ts';
import { type ChangeOptions, changeMod, readGivenFile } from '../change-mod.ts';
import type { ExitCode } from '../context.ts';

export type AddOptions = ChangeOptions & Omit<AddRequest, 'kind' | 'id' | 'audio'>;

export function add(kind: AddKind, id: string, options: AddOptions): Promise<ExitCode> {
  const takes = OPTIONS_BY_KIND[kind] ?? [];
  const request: AddRequest = { ...options, kind, id };
  const { from } = options;
  if (from !== undefined && takes.includes('audio')) {
    request.audio = readGivenFile(from);
    request.from = undefined;
  }
  const stray = Object.values(OPTIONS_BY_KIND)
    .flat()
    .find((option) => request[option] !== undefined && !takes.includes(option));
  if (stray) throw new UsageError(`--${stray} means nothing for a ${kind}.`, 'See "groovebench add --help".');
  return changeMod(options, async ({ authoring }) => planAdd(await authoring(), request));
}
