import Module from 'node:module';

type Resolve = (request: string, ...rest: unknown[]) => string;

/** Hides sharp's Linux binaries from this thread, so that it falls back to its WebAssembly build. */
export function avoidNativeSharp(): void {
  const resolve = Reflect.get(Module, '_resolveFilename') as Resolve;
  const withoutNative: Resolve = (request, ...rest) => {
    if (request.startsWith('@img/sharp-linux'))
      throw Object.assign(new Error(`${request} is not used here`), { code: 'MODULE_NOT_FOUND' });
    return resolve.call(Module, request, ...rest);
  };
  Reflect.set(Module, '_resolveFilename', withoutNative);
}
