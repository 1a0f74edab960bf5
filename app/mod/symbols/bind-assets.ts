import { withoutExtension, withoutFirstFolder } from '../../pure/mod-paths.ts';
import { memoized } from '../../support/memo.ts';
import { isAseprite, moduleNameOf, roleOf } from '../assets/roles.ts';
import { isScript } from '../scripts.ts';
import type { SourceFile } from '../source-file.ts';
import type { Definition } from './symbol.ts';

/** The names that a file gives by its path alone. */
export const assetDefinitions = memoized((file: SourceFile): Definition[] => {
  const path = withoutFirstFolder(file.assetPath);
  switch (roleOf(file)) {
    case 'event':
      return [{ kind: 'audioEvent', name: withoutExtension(path), file }];
    case 'clip':
      return [{ kind: 'clip', name: path, file }];
    case 'sprite':
      return [
        { kind: 'animation', name: withoutExtension(path), file },
        { kind: 'image', name: isAseprite(file) ? withoutExtension(path) : path, file },
      ];
    default:
      // The game asks for "lua/<name>.lua", in just that case.
      return isScript(file) && file.path.endsWith('.lua') ? [{ kind: 'script', name: moduleNameOf(file), file }] : [];
  }
});
