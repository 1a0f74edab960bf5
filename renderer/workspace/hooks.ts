import type { UseQueryResult } from '@tanstack/react-query';
import { createContext, use, useMemo } from 'react';
import { useStore } from 'zustand';
import type { Finding } from '../../app/mod/finding.ts';
import type { Overview } from '../../app/workbench/overview.ts';
import type { InputOf, OutputOf, ProcedureName } from '../../main/api/contract.ts';
import { type QueryOptions, useApi } from '../api/queries.ts';
import type { Workspace } from './workspace.ts';

export const WorkspaceContext = createContext<Workspace | undefined>(undefined);
export const OverviewContext = createContext<Overview | undefined>(undefined);

function provided<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('This view needs an open mod.');
  return value;
}

export function useWorkspace(): Workspace {
  return provided(use(WorkspaceContext));
}

export function useOverview(): Overview {
  return provided(use(OverviewContext));
}

/** Asks about the open mod, and again whenever it changes. */
export function useMod<Name extends ProcedureName>(
  name: Name,
  input: Omit<InputOf<Name>, 'mod'>,
  options?: QueryOptions,
): UseQueryResult<OutputOf<Name>> {
  return useApi(name, { ...input, mod: useWorkspace().mod } as InputOf<Name>, options);
}

/** Those of one file, or all. */
export function useFindings(path?: string): Finding[] {
  const { data } = useMod('findings', {});
  return useMemo(() => (path === undefined ? data : data?.filter(({ file }) => file === path)) ?? [], [data, path]);
}

export function useUnsaved(): string[] {
  const workspace = useWorkspace();
  const joined = useStore(workspace.store, () => workspace.unsaved.join('\0'));
  return useMemo(() => (joined ? joined.split('\0') : []), [joined]);
}

/** Only once it is "done" may the lack of findings be called good news. */
export function useCheckState(): 'checking' | 'failed' | 'done' {
  const { isFetching, isSuccess } = useMod('findings', {});
  return useStore(useWorkspace().store, ({ status, lost }) => {
    if (lost ?? status?.failure) return 'failed';
    return !status || status.isChecking || isFetching || !isSuccess ? 'checking' : 'done';
  });
}
