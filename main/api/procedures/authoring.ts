import * as z from 'zod';
import { stringsAsCsv } from '../../../app/edit/strings/csv.ts';
import { damageEffects } from '../../../app/edit/units/set-damage.ts';
import { usagesOf } from '../../../app/mod/symbols/usages.ts';
import { excerptOf } from '../../../app/workbench/search.ts';
import { Names } from '../../../app/workbench/names.ts';
import { balanceView } from '../../../app/workbench/tables/balance-view.ts';
import { browseEntries, referenceOf } from '../../../app/workbench/tables/base-browser.ts';
import { stringsView } from '../../../app/workbench/tables/strings-view.ts';
import { titlesOf } from '../../../app/workbench/titles.ts';
import { triggerWords } from '../../../app/workbench/triggers/words.ts';
import { unitView } from '../../../app/workbench/units/unit-view.ts';
import { damageCell } from '../change-requests.ts';
import { type Content, kind, modProcedure } from '../procedure.ts';

/** The mod laid over the base game, as tables. */
export const authoringProcedures = {
  usages: modProcedure({ kind, name: z.string().min(1) }, async (session, input) => {
    const { mod, symbols } = await session.authoring();
    const { certain, possible, maps } = usagesOf(mod, symbols, input.kind, input.name);
    const excerpts = (places: typeof certain): ReturnType<typeof excerptOf>[] =>
      places.map(({ file, span }) => excerptOf(file, span));
    return { certain: excerpts(certain), possible: excerpts(possible), maps: maps.map(({ path }) => path) };
  }),

  entries: modProcedure({ kind }, async (session, input) =>
    browseEntries(session.mod, await session.symbols(), input.kind),
  ),

  unit: modProcedure({ id: z.string(), beside: z.string().optional() }, async (session, { id, beside }) =>
    unitView(session.mod, await session.symbols(), id, beside),
  ),

  /** Like the first check, it lets the window draw the mod first. */
  titles: modProcedure({}, async (session) => {
    await session.check.started;
    return titlesOf(session.mod, await session.symbols());
  }),

  /** Whether the game's own content is known. */
  hasBaseGame: modProcedure({}, async (session) => (await session.base()).origin !== 'none'),

  reference: modProcedure({}, async (session) => referenceOf(await Names.of(session))),

  triggerWords: modProcedure({}, async (session) => triggerWords(await Names.of(session))),

  balance: modProcedure({}, async (session) => balanceView(session.mod, await session.symbols())),

  /** What else setting a cell of the damage table would touch. */
  damageEffects: modProcedure(damageCell, async (session, { attacker, defender, damage, ...options }) =>
    damageEffects(await session.authoring(), attacker, defender, damage, options),
  ),

  strings: modProcedure({}, async (session) => stringsView(session.mod, await session.symbols())),

  stringsCsv: modProcedure({}, ({ mod }): Content => ({ type: 'application/octet-stream', bytes: stringsAsCsv(mod) })),
};
