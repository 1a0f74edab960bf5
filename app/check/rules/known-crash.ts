import { isDeepStrictEqual } from 'node:util';
import type { Game } from '../../games/game.ts';
import { effectiveEntries } from '../../mod/effective.ts';
import { entriesIn } from '../../mod/gameplay-entries.ts';
import { type PlainRecord, plainRecord } from '../../mod/plain-value.ts';
import { schemaNameOf } from '../../mod/schema/load.ts';
import { rootOf } from '../../mod/yaml-file.ts';
import { groupBy } from '../../pure/collections.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { field, itemsOf, textOf } from '../../pure/yaml-tree.ts';
import type { CheckContext } from '../context.ts';
import type { ModRule, Report } from '../rule.ts';

/** Two published mods ship pages with animations of their own, all of just this size. */
const CODEX_PICTURE = { width: 113, height: 179 };

function* ownCodexAnimation({ mod, art, base }: CheckContext): Generator<Report> {
  for (const file of mod.sources.filter((source) => schemaNameOf(source) === 'gameplay')) {
    for (const page of itemsOf(field(rootOf(file), 'codex')).flatMap((entry) => itemsOf(field(entry, 'pages')))) {
      const name = textOf(field(page, 'animation')) ?? '';
      const canvas = base.has('animation', name) ? undefined : art.sequencesOf(name)?.canvas;
      if (!canvas || isDeepStrictEqual(canvas, CODEX_PICTURE) || textOf(field(page, 'layoutType')) !== 'animation')
        continue;
      yield {
        file,
        at: field(page, 'animation'),
        severity: 'warning',
        message: `A codex page that shows an animation of the mod's own, as ${quote(name)} is, crashed the game in a published mod.`,
        hint: `Use "layoutType: no_image". Or make it ${CODEX_PICTURE.width}×${CODEX_PICTURE.height}, as those are that other mods ship; it is ${canvas.width}×${canvas.height}.`,
      };
    }
  }
}

function hasBuildingScene({ structureImage, hasBattleScreen = true }: PlainRecord): boolean {
  return structureImage !== undefined && (hasBattleScreen === true || Number(hasBattleScreen) > 0);
}

function* battleWithoutGarrison({ mod, symbols, base }: CheckContext): Generator<Report> {
  const ownLooks = groupBy(entriesIn(mod, 'units'), ({ entry }) => textOf(field(entry, 'class')));
  const problem = (id: string): Pick<Report, 'severity' | 'message'> => ({
    severity: 'warning',
    message: `The structure ${quote(id)} has an empty "garrisonUnit" and a battle screen. In a published mod, attacking such a one crashed the game.`,
  });
  for (const { id, value, definition, modifiedAt } of effectiveEntries(mod, symbols, 'unitClass').values()) {
    if (value.garrisonUnit !== '') continue;
    const own = ownLooks.get(id) ?? [];
    for (const { file, entry } of own.filter((look) => hasBuildingScene(plainRecord(look.entry)))) {
      const at = field(entry, 'hasBattleScreen') ?? field(entry, 'class');
      yield { file, at, ...problem(id), hint: 'Add "hasBattleScreen: false" here, or take out "garrisonUnit".' };
    }
    const replaced = own.map(({ entry }) => textOf(field(entry, 'faction')));
    const factions = Object.values(base.index.entries.look ?? {})
      .filter((look) => look.class === id && hasBuildingScene(look))
      .flatMap(({ faction }) => (typeof faction === 'string' && !replaced.includes(faction) ? faction : []));
    const place = modifiedAt ?? definition;
    if (place && factions.length > 0) {
      const hint = `Give it "units" entries with "hasBattleScreen: false" for ${listOf(factions)}, or take out "garrisonUnit".`;
      yield { file: place.file, at: place.span, ...problem(id), hint };
    }
  }
}

const FINDERS: Record<Game['knownCrashes'][number], (context: CheckContext) => Iterable<Report>> = {
  ownCodexAnimation,
  battleWithoutGarrison,
};

export const knownCrash: ModRule = {
  id: 'known-crash',
  summary:
    "What crashed the game in a published mod: a codex page with the mod's own animation, or a structure's battle without a garrison.",
  *check(context) {
    for (const crash of context.mod.game.knownCrashes) yield* FINDERS[crash](context);
  },
};
