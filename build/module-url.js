// Stands for `import.meta.url` in the CommonJS bundles.
/* global __filename */
import { pathToFileURL } from 'node:url';

export const MODULE_URL = /* @__PURE__ */ pathToFileURL(__filename).href;
