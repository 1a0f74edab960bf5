import { QueryClient, type UseQueryResult, keepPreviousData, useQuery } from '@tanstack/react-query';
import type { InputOf, OutputOf, ProcedureName } from '../../main/api/contract.ts';
import { call } from './client.ts';

export const queryClient = new QueryClient({
  // The engine is on this machine, so being offline is no reason to wait.
  defaultOptions: { queries: { retry: false, networkMode: 'always', refetchOnWindowFocus: false, gcTime: 60_000 } },
});

export interface QueryOptions {
  enabled?: boolean;
  /** Keeps showing the answer to the previous input until there is a new one. */
  keepPrevious?: boolean;
}

export function useApi<Name extends ProcedureName>(
  name: Name,
  input: InputOf<Name>,
  { enabled, keepPrevious }: QueryOptions = {},
): UseQueryResult<OutputOf<Name>> {
  return useQuery<OutputOf<Name>>({
    queryKey: [name, input],
    queryFn: () => call(name, input),
    enabled,
    placeholderData: keepPrevious ? keepPreviousData : undefined,
  });
}

/** Asks again for what is on the screen. */
export function refresh(...names: ProcedureName[]): Promise<void> {
  return queryClient.invalidateQueries({ predicate: ({ queryKey }) => names.some((name) => name === queryKey[0]) });
}

/** For an answer that came with another. One that is still on its way may be older. */
export function answer<Name extends ProcedureName>(name: Name, input: InputOf<Name>, output: OutputOf<Name>): void {
  // A silent cancel would leave it fetching for good.
  void queryClient.cancelQueries({ queryKey: [name, input] });
  queryClient.setQueryData([name, input], (): unknown => output);
}

export async function setPreferences(changed: InputOf<'setPreferences'>): Promise<void> {
  queryClient.setQueryData(['preferences', {}], await call('setPreferences', changed));
}
