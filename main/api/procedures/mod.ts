import * as z from 'zod';
import { locateInMod } from '../../../app/edit/mod-path.ts';
import { schemasFor } from '../../../app/mod/schema/load.ts';
import { UserError } from '../../../app/support/user-error.ts';
import type { Exports } from '../../../app/workbench/exports.ts';
import { Names } from '../../../app/workbench/names.ts';
import { openOutside } from '../../../app/workbench/open-outside.ts';
import { overviewOf } from '../../../app/workbench/overview.ts';
import { searchMod } from '../../../app/workbench/search.ts';
import type { Session } from '../../../app/workbench/session.ts';
import { type Content, kind, modProcedure, search, somePath } from '../procedure.ts';

const QUICK_CHECK_MS = 100;

async function exportsOf({ writer }: Session): Promise<Exports> {
  return new (await import('../../../app/workbench/exports.ts')).Exports(writer.store);
}

/** Looking at a mod as a whole, and building it. */
export const modProcedures = {
  /** With `checked`, the revision of the findings that the caller has, newer ones come along. */
  status: modProcedure({ after: z.number(), checked: z.number().optional() }, async (session, { after, checked }) => {
    await session.nextStatus(after);
    // Most checks end within this, and one answer then does for both the edit and its findings.
    if (checked !== undefined && checked >= 0) await session.check.settledWithin(QUICK_CHECK_MS);
    const status = session.status();
    const isNewer = checked !== undefined && checked !== status.checkRevision;
    return { ...status, findings: isNewer ? session.check.findings() : undefined };
  }),

  overview: modProcedure({}, ({ mod, saved }) => overviewOf(mod, saved)),

  /** With `settled`, waits until they are of the mod as it is now. */
  findings: modProcedure({ settled: z.boolean().optional() }, ({ check }, { settled }) =>
    settled ? check.settled() : check.findings(),
  ),

  /** The window has drawn the mod, so its first check need wait no longer. */
  shown: modProcedure({}, ({ check }) => check.start()),

  schemas: modProcedure({}, ({ mod }) => schemasFor(mod.game)),

  choices: modProcedure({ kind, within: z.string().optional() }, async (session, input) =>
    (await Names.of(session)).choices(input.kind, input.within),
  ),

  search: modProcedure(search, ({ mod }, input) => searchMod(mod, input)),

  openOutside: modProcedure(
    { path: somePath, opening: z.enum(['edit', 'reveal']) },
    ({ root, environment }, { path, opening }) => openOutside(opening, locateInMod(root, path), environment.host),
  ),

  pack: modProcedure({}, (session) => session.builds.install(session.current())),

  cancelPack: modProcedure({}, ({ builds }) => builds.cancel()),

  zip: modProcedure({}, async (session): Promise<Content> => {
    const build = (await session.builds.run(session.current(), { install: false })).result?.packed?.build;
    if (!build) throw new UserError('The mod was not packed, so there is no zip.', 'Fix its errors, then try again.');
    const { modZip } = await import('../../../app/install/zip.ts');
    const bytes = await modZip(build.id, build.files);
    (await exportsOf(session)).record(bytes);
    return { type: 'application/zip', bytes };
  }),

  /** What the last zip changed. Null if it was the first. */
  releaseNotes: modProcedure({}, async (session) => (await (await exportsOf(session)).notes()) ?? null),
};
