import type { Failure } from '../../app/workbench/failure.ts';
import type { ImageProcedureName, InputOf, OutputOf, ProcedureName } from '../../main/api/contract.ts';

/** The browser host wants it. The desktop app, which opens no port, has none. */
const TOKEN = new URLSearchParams(location.search).get('token') ?? '';

export class ApiError extends Error {
  readonly hint: string;

  constructor({ message, hint }: Failure) {
    super(message);
    this.hint = hint;
  }
}

const UNREACHABLE = {
  message: 'Groovebench is not running any more.',
  hint: 'Start it again, and open the new address. Your unsaved edits are kept.',
};

export async function call<Name extends ProcedureName>(
  name: Name,
  input: InputOf<Name>,
  options?: Pick<RequestInit, 'signal' | 'keepalive'>,
): Promise<OutputOf<Name>> {
  const request = {
    method: 'POST',
    headers: { Authorization: `Bearer ${TOKEN}` },
    body: JSON.stringify(input),
    ...options,
  };
  const response = await fetch(`/api/${name}`, request).catch(() => undefined);
  const isJson = response?.headers.get('Content-Type')?.startsWith('application/json');
  if (!response?.ok)
    throw new ApiError(response && isJson ? ((await response.json()) as { error: Failure }).error : UNREACHABLE);
  return (await (isJson ? response.json() : response.blob())) as OutputOf<Name>;
}

/** `version` must change whenever the image does. */
export function imageUrl<Name extends ImageProcedureName>(
  name: Name,
  input: InputOf<Name> & { version: string },
): string {
  const given = Object.entries<string | undefined>({ ...input, token: TOKEN }).filter(
    (entry): entry is [string, string] => entry[1] !== undefined,
  );
  return `/api/${name}?${new URLSearchParams(given).toString()}`;
}
