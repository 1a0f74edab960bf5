import * as z from 'zod';
import type { ChangeSet } from '../../../app/edit/changes.ts';
import { previewOf, textDiff } from '../../../app/edit/preview.ts';
import { UserError } from '../../../app/support/user-error.ts';
import { applyChanges } from '../../../app/workbench/documents.ts';
import { planChange, changeRequest as request } from '../change-requests.ts';
import { modProcedure, procedure } from '../procedure.ts';

const MOST_HISTORY = 1000;

export const changeProcedures = {
  preview: modProcedure({ request }, async (session, input) => previewOf(await planChange(session, input.request))),

  /** With the `key` of a preview, only if the change is still the one that was shown. */
  apply: modProcedure({ request, key: z.string().optional() }, async (session, input) => {
    session.rescan();
    const changes = await planChange(session, input.request);
    if (input.key !== undefined && input.key !== previewOf(changes).key)
      throw new UserError(
        'The mod has changed since the preview, so nothing was touched.',
        'Look at the new preview, then try again.',
      );
    return {
      id: applyChanges(session, changes),
      title: changes.title,
      paths: changes.files.flatMap((file) => (file.after ? file.path : [])),
      removed: changes.files.flatMap((file) => (file.after ? [] : file.path)),
      moves: movesIn(changes),
      notes: changes.notes,
    };
  }),

  undo: modProcedure({ id: z.string() }, (session, { id }) => {
    const changes = session.writer.planUndo(id);
    return { id: applyChanges(session, changes), title: changes.title, moves: movesIn(changes) };
  }),

  history: modProcedure({}, ({ writer }) => writer.history.list(MOST_HISTORY)),

  pastChange: modProcedure({ id: z.string() }, ({ writer }, { id }) => previewOf(writer.history.read(id))),

  compare: procedure({ before: z.string(), after: z.string() }, (_, { before, after }) => textDiff(before, after)),
};

function movesIn({ files }: ChangeSet): { from: string; to: string }[] {
  return files.flatMap(({ path: to, movedFrom: from }) => (from === undefined ? [] : { from, to }));
}
