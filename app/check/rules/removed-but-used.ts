import { field, scalarsOf } from '../../formats/yaml/tree.ts';
import type { Mod } from '../../mod/mod.ts';
import { KINDS, type Kind } from '../../mod/symbols/kinds.ts';
import { rootOf } from '../../mod/yaml-file.ts';
import { quote } from '../../support/wording.ts';
import type { ModRule } from '../rule.ts';

export function isRemoved(mod: Mod, kind: Kind, name: string): boolean {
  return scalarsOf(field(field(rootOf(mod.snapshot.manifestFile), 'remove'), kind)).some(({ text }) => text === name);
}

export const removedButUsed: ModRule = {
  id: 'removed-but-used',
  summary: 'A commander, unit class or faction that the manifest removes, and the mod still defines or uses.',
  *check({ mod, symbols }) {
    if (!mod.manifest.value?.remove) return;
    for (const { kind, name, file, span } of [...symbols.definitions, ...symbols.references]) {
      if (file === mod.snapshot.manifestFile || !isRemoved(mod, kind, name)) continue;
      yield {
        file,
        at: span,
        severity: 'warning',
        message: `The manifest removes the ${KINDS[kind].noun} ${quote(name)}, but it is still used here.`,
        hint: 'Take it out of "remove" in the manifest, or stop using it.',
      };
    }
  },
};
