import Module from 'node:module';
import { lazy } from './memo.ts';

type Resolve = (request: string, ...rest: unknown[]) => string;

/** Native sharp crashes inside Electron on Linux (electron/electron#46323). */
export const loadSharp = lazy(() => {
  if (process.versions.electron && process.platform === 'linux') avoidNativeSharp();
  return import('sharp');
});

/** Hides sharp's Linux binaries from this thread, so that it falls back to its WebAssembly build. */
function avoidNativeSharp(): void {
  const resolve = Reflect.get(Module, '_resolveFilename') as Resolve;
  const withoutNative: Resolve = (request, ...rest) => {
    if (request.startsWith('@img/sharp-linux'))
      throw Object.assign(new Error(`${request} is not used here`), { code: 'MODULE_NOT_FOUND' });
    return resolve.call(Module, request, ...rest);
  };
  Reflect.set(Module, '_resolveFilename', withoutNative);
}
