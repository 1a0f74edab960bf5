import * as z from 'zod';
import { type ChangeSet, Changes } from '../../../app/edit/changes.ts';
import { planDelete, planMetaValues, planMove } from '../../../app/edit/file-operations.ts';
import { planImport, planNewFile } from '../../../app/edit/new-files.ts';
import { previewOf, textDiff } from '../../../app/edit/preview.ts';
import { SETTINGS } from '../../../app/mod/mod-folder.ts';
import { fileName } from '../../../app/support/paths.ts';
import { UserError } from '../../../app/support/user-error.ts';
import { snappedFile } from '../../../app/workbench/art/sprite-view.ts';
import { applyChanges, planRestore } from '../../../app/workbench/documents.ts';
import type { Session } from '../../../app/workbench/session.ts';
import { gameId, modProcedure, procedure, somePath as path, upload } from '../procedure.ts';

const MOST_HISTORY = 1000;

/** Every change to a mod's files, other than saving. Each can be previewed, applied and undone. */
const request = z.discriminatedUnion('type', [
  z.object({ type: z.literal('createFile'), path }),
  z.object({ type: z.literal('move'), from: path, to: path }),
  z.object({ type: z.literal('delete'), path }),
  z.object({
    type: z.literal('import'),
    folder: path.optional(),
    files: z.array(z.object({ name: path, bytes: upload })),
  }),
  z.object({ type: z.literal('setMeta'), path, values: z.record(z.string(), z.union([z.int(), z.boolean()])) }),
  z.object({ type: z.literal('snap'), path }),
  z.object({ type: z.literal('setGame'), game: gameId }),
  z.object({ type: z.literal('restore'), id: z.string(), path }),
]);

export type ChangeRequest = z.input<typeof request>;

async function plan(session: Session, asked: z.output<typeof request>): Promise<ChangeSet> {
  const { mod } = session;
  const changes = new Changes(mod);
  switch (asked.type) {
    case 'createFile':
      return planNewFile(mod, asked.path);
    case 'move':
      return planMove(mod, asked.from, asked.to);
    case 'delete':
      return planDelete(mod, asked.path);
    case 'import':
      return planImport(mod, asked.files, asked.folder);
    case 'setMeta':
      return planMetaValues(mod, asked.path, asked.values);
    case 'snap':
      changes.write(asked.path, (await snappedFile(mod, asked.path)).bytes());
      return changes.finish(`Snap ${fileName(asked.path)} to the palette`);
    case 'setGame':
      changes.editYaml(mod.snapshot.settingsFile?.path ?? SETTINGS, { type: 'set', path: ['game'], value: asked.game });
      return changes.finish('Switch the game');
    case 'restore':
      return planRestore(session, asked.id, asked.path);
  }
}

export const changeProcedures = {
  preview: modProcedure({ request }, async (session, input) => previewOf(await plan(session, input.request))),

  /** With the `key` of a preview, only if the change is still the one that was shown. */
  apply: modProcedure({ request, key: z.string().optional() }, async (session, input) => {
    session.rescan();
    const changes = await plan(session, input.request);
    if (input.key !== undefined && input.key !== previewOf(changes).key)
      throw new UserError(
        'The mod has changed since the preview, so nothing was touched.',
        'Look at the new preview, then try again.',
      );
    return {
      id: applyChanges(session, changes),
      title: changes.title,
      paths: changes.files.flatMap((file) => (file.after ? file.path : [])),
      moves: movesIn(changes),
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
