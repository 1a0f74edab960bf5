import { isRemoved } from '../../mod/effective.ts';
import { KINDS } from '../../mod/symbols/kinds.ts';
import { quote } from '../../pure/wording.ts';
import type { ModRule } from '../rule.ts';

export const removedButUsed: ModRule = {
  id: 'removed-but-used',
  summary: 'A commander, unit class or faction that the manifest removes, and the mod still defines or uses.',
  *check({ mod, symbols }) {
    if (!mod.manifest.value?.remove) return;
    const references = symbols.references.filter(({ isInMap }) => !isInMap);
    for (const { kind, name, file, span } of [...symbols.definitions, ...references]) {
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
