import * as z from 'zod';
import { LIMITS } from '../../../app/formats/limits.ts';
import { mapChoicesOf } from '../../../app/workbench/maps/map-choices.ts';
import { editOnBoard, readForEditor, renameInMap } from '../../../app/workbench/maps/map-editor.ts';
import { findingsOnBoard } from '../../../app/workbench/maps/map-findings.ts';
import { mapEdit } from '../map-edit.ts';
import { modProcedure, somePath as path } from '../procedure.ts';

const text = z.string().max(LIMITS.textBytes);

/** Editing a text map on the board. None of these changes a file. */
export const mapProcedures = {
  readMap: modProcedure({ path, text }, ({ mod }, input) => readForEditor(mod, input.path, input.text)),

  editMap: modProcedure({ path, text, edits: z.array(mapEdit) }, ({ mod }, input) =>
    editOnBoard(mod, input.path, input.text, input.edits),
  ),

  renameMapValue: modProcedure(
    { path, text, list: z.enum(['flags', 'counters']), index: z.int().min(0), name: z.string() },
    ({ mod }, input) => renameInMap(mod, input.path, input.text, input),
  ),

  mapChoices: modProcedure({}, async (session) => mapChoicesOf(session.mod, await session.symbols())),

  mapFindings: modProcedure({ path }, async (session, input) => {
    const findings = await session.check.settled();
    return findingsOnBoard(session.mod, input.path, findings);
  }),
};
