import { type ConfigNode, asFloat, asString, child, children } from '../../formats/config/node.ts';
import type { MapFile } from '../../formats/map-file.ts';
import { isRemoved } from '../../mod/effective.ts';
import { KINDS, type Kind } from '../../mod/symbols/kinds.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { memoized } from '../../support/memo.ts';
import { mapParts } from '../map-parts.ts';
import type { ModRule } from '../rule.ts';

const each = (nodes: readonly ConfigNode[], key: string): ConfigNode[] =>
  nodes.flatMap((node) => children(child(node, key)));

function names(nodes: readonly ConfigNode[], key: string): string[] {
  return [...new Set(nodes.flatMap((node) => asString(child(node, key)) || []))];
}

/** A map lists every terrain that the game had when it was saved. Its cells, which are slow to read, say which it uses. */
const placedTerrains = memoized(({ field }: MapFile): Set<string | undefined> => {
  const listed = children(field('terrains'));
  return new Set(
    each(children(field('cells')), 'layers').map((layer) => asString(listed[asFloat(child(layer, 'terrain')) ?? -1])),
  );
});

const contentOf = memoized(({ field }: MapFile): [Kind, string[]][] => {
  const triggers = children(field('triggers'));
  return [
    ['unitClass', names(children(field('units')), 'type')],
    ['terrain', children(field('terrains')).flatMap((terrain) => asString(terrain) ?? [])],
    ['triggerAction', names(each(triggers, 'actions'), 'id')],
    ['triggerCondition', names(each(triggers, 'conditions'), 'id')],
  ];
});

export const mapMissingContent: ModRule = {
  id: 'map-missing-content',
  summary: 'A map that uses a unit, terrain, trigger action or condition that does not exist, or is removed.',
  *check(context) {
    const { mod, base } = context;
    for (const { file, map, title } of mapParts(mod)) {
      for (const [kind, used] of contentOf(map)) {
        const isMissing = (name: string): boolean =>
          base.knowsAll(kind) &&
          !context.mayExist(kind, name) &&
          !(kind === 'terrain' && context.mayExist('tileset', name));
        const missing = used
          .filter((name) => isMissing(name) || isRemoved(mod, kind, name))
          .filter((name) => kind !== 'terrain' || placedTerrains(map).has(name));
        if (missing.length === 0) continue;
        yield {
          file,
          severity: 'error',
          message: `${title} uses the ${KINDS[kind].noun} ${listOf(missing.map(quote))}, which the game will not have.`,
          hint: 'Define it again under that id, or open the map in the editor and take it out.',
        };
      }
    }
  },
};
