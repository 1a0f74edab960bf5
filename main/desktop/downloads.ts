import path from 'node:path';
import type { SaveDialogOptions } from 'electron';

/** Without a filter, Windows drops the extension of a name that the user retypes. */
export function saveOptionsFor(name: string, folder: string): SaveDialogOptions {
  const extension = path.extname(name).slice(1);
  return {
    title: `Save ${name}`,
    defaultPath: path.join(folder, name),
    filters: extension === '' ? [] : [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }],
  };
}
