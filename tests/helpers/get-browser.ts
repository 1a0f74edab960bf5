import { requireBrowser } from '../../build/chromium.ts';

/** Once, before the test files would each fetch one. */
export function setup() {
  process.env.GROOVEBENCH_CHROMIUM = requireBrowser();
}
