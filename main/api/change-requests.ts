import * as z from 'zod';
import { planArtImport } from '../../app/edit/art/import-art.ts';
import { planPaletteColour } from '../../app/edit/art/palette-colour.ts';
import { planModify, planOverride } from '../../app/edit/base-entries.ts';
import { called } from '../../app/edit/called.ts';
import { type ChangeSet, Changes } from '../../app/edit/changes.ts';
import { planConversion } from '../../app/edit/convert-triggers.ts';
import { planImport } from '../../app/edit/dropped-files.ts';
import { planDelete, planMetaValues, requireFile } from '../../app/edit/file-operations.ts';
import { planEditAsText } from '../../app/edit/maps/edit-as-text.ts';
import { planNewFile, planNewTest } from '../../app/edit/new-files.ts';
import { planMove } from '../../app/edit/rename/files.ts';
import { planRename } from '../../app/edit/rename/rename.ts';
import { planReplace } from '../../app/edit/replace.ts';
import { planAdd } from '../../app/edit/scaffold/add.ts';
import { ADD_KINDS, EFFECTS, TARGETS } from '../../app/edit/scaffold/request.ts';
import { planStringImport } from '../../app/edit/strings/csv.ts';
import { writeStrings } from '../../app/edit/strings/write-strings.ts';
import { addToClass, removeFromClass } from '../../app/edit/units/class-lists.ts';
import { planDeleteUnit } from '../../app/edit/units/delete-unit.ts';
import { planTreatLike } from '../../app/edit/units/movement-tags.ts';
import { planRecruiters } from '../../app/edit/units/recruiting.ts';
import { planCost } from '../../app/edit/units/set-cost.ts';
import { planDamage } from '../../app/edit/units/set-damage.ts';
import { planUnitSound } from '../../app/edit/units/sounds.ts';
import { SETTINGS } from '../../app/mod/mod-folder.ts';
import { colourFromHex } from '../../app/pure/colour.ts';
import { fileName } from '../../app/pure/mod-paths.ts';
import { snappedFile } from '../../app/workbench/art/sprite-view.ts';
import { planRestore } from '../../app/workbench/documents.ts';
import { textFilesOf } from '../../app/workbench/search.ts';
import { planSaveAsMap } from '../../app/workbench/playtest/save-as-map.ts';
import type { Session } from '../../app/workbench/session.ts';
import { artRequests } from './art-requests.ts';
import { gameId, givenFile as file, kind, playedSteps, search, someId as id, somePath as path } from './procedure.ts';
import { yamlOperation } from './yaml-operation.ts';

const confirmed = z.array(z.string()).optional();
const upTo = (most: number): z.ZodOptional<z.ZodInt> => z.int().min(0).max(most).optional();
const verb = {
  effect: z.enum(EFFECTS).optional(),
  targets: z.enum(TARGETS).optional(),
  range: upTo(99),
  cost: upTo(999_999),
  amount: upTo(100),
  spawns: id.optional(),
};

export const damageCell = {
  attacker: id,
  defender: id,
  damage: z.number().min(0).max(100),
  alike: z.array(id).optional(),
  others: z.enum(['keep', 'change', 'ask']).optional(),
};

/** The changes that finishing a field makes. */
export const fieldRequest = z.discriminatedUnion('type', [
  z.object({ type: z.literal('setMeta'), path, values: z.record(z.string(), z.union([z.int(), z.boolean()])) }),
  z.object({
    type: z.literal('setString'),
    language: z.string().regex(/^[a-z]{2}-\w+$/),
    key: id.min(1),
    text: z.string().optional(),
  }),
  z.object({ type: z.literal('editYaml'), path, operation: yamlOperation }),
  z.object({ type: z.literal('setDamage'), ...damageCell }),
]);

export type FieldRequest = z.input<typeof fieldRequest>;

/** Every change to a mod's files, other than saving. Each can be previewed, applied and undone. */
export const changeRequest = z.discriminatedUnion('type', [
  z.object({ type: z.literal('createFile'), path }),
  z.object({ type: z.literal('move'), from: path, to: path, confirmed }),
  z.object({ type: z.literal('delete'), path }),
  z.object({ type: z.literal('import'), folder: path.optional(), files: z.array(file) }),
  ...artRequests,
  z.object({
    type: z.literal('replace'),
    ...search,
    query: search.query.min(1),
    replacement: z.string(),
    except: z.array(path).optional(),
  }),
  z.object({ type: z.literal('deleteUnit'), id }),
  z.object({ type: z.literal('setRecruiters'), id, recruiters: z.array(id) }),
  z.object({ type: z.literal('setCost'), id, cost: z.int().min(0).max(999_999) }),
  z.object({ type: z.literal('treatLike'), id, model: id }),
  z.object({ type: z.literal('setVerb'), id, verb: id.min(1), isHeld: z.boolean() }),
  z.object({ type: z.literal('setUnitSound'), id, moment: id.regex(/^\w+$/), file }),
  z.object({ type: z.literal('convertTriggers') }),
  z.object({ type: z.literal('editAsText'), path }),
  z.object({ type: z.literal('setGame'), game: gameId }),
  z.object({ type: z.literal('restore'), id, path }),
  z.object({
    type: z.literal('add'),
    kind: z.enum(ADD_KINDS),
    id,
    name: id.optional(),
    from: id.optional(),
    unit: id.optional(),
    faction: id.optional(),
    audio: file.optional(),
    ...verb,
  }),
  z.object({ type: z.literal('rename'), kind: z.union([kind, z.literal('mod')]), from: id, to: id, confirmed }),
  z.object({ type: z.literal('override'), kind, id }),
  z.object({ type: z.literal('modify'), id }),
  ...fieldRequest.options,
  z.object({ type: z.literal('importStrings'), file }),
  z.object({ type: z.literal('saveTest'), name: id.min(1), steps: playedSteps }),
  z.object({ type: z.literal('saveMap'), name: id.min(1), steps: playedSteps }),
]);

export type ChangeRequest = z.input<typeof changeRequest>;

export async function planChange(session: Session, asked: z.output<typeof changeRequest>): Promise<ChangeSet> {
  const { mod } = session;
  const changes = new Changes(mod);
  switch (asked.type) {
    case 'createFile':
      return planNewFile(mod, asked.path);
    case 'move':
      return planMove(await session.authoring(), asked.from, asked.to, asked.confirmed);
    case 'delete':
      return planDelete(mod, asked.path);
    case 'import':
      return planImport(await session.authoring(), asked.files, asked.folder);
    case 'importArt':
      return planArtImport(await session.authoring(), asked);
    case 'setPaletteColour':
      return planPaletteColour(mod, { ...asked, colour: colourFromHex(asked.colour) });
    case 'replace':
      return planReplace(
        mod,
        textFilesOf(mod).filter((text) => !asked.except?.includes(text.path)),
        asked,
        asked.replacement,
      );
    case 'deleteUnit':
      return planDeleteUnit(await session.authoring(), asked.id);
    case 'setRecruiters':
      return planRecruiters(await session.authoring(), asked.id, asked.recruiters);
    case 'setCost':
      return planCost(await session.authoring(), asked.id, asked.cost);
    case 'treatLike':
      return planTreatLike(await session.authoring(), asked.id, asked.model);
    case 'setVerb': {
      const authoring = await session.authoring();
      (asked.isHeld ? addToClass : removeFromClass)(changes, authoring, asked.id, 'verbs', asked.verb);
      const [order, unit] = [called(authoring, asked.verb, 'verb'), called(authoring, asked.id)];
      return changes.finish(asked.isHeld ? `Give ${order} to ${unit}` : `Take ${order} from ${unit}`);
    }
    case 'setUnitSound':
      return planUnitSound(await session.authoring(), asked.id, asked.moment, asked.file);
    case 'setMeta':
      return planMetaValues(mod, asked.path, asked.values);
    case 'snap':
      changes.write(asked.path, (await snappedFile(mod, asked.path, asked.roles)).bytes());
      return changes.finish(`Snap ${fileName(asked.path)} to the palette`);
    case 'convertTriggers':
      return planConversion(mod);
    case 'editAsText':
      return planEditAsText(mod, asked.path);
    case 'setGame':
      changes.editYaml(mod.snapshot.settingsFile?.path ?? SETTINGS, { type: 'set', path: ['game'], value: asked.game });
      return changes.finish('Switch the game');
    case 'restore':
      return planRestore(session, asked.id, asked.path);
    case 'add':
      return planAdd(await session.authoring(), asked);
    case 'rename':
      return planRename(await session.authoring(), asked.kind, asked.from, asked.to, asked.confirmed);
    case 'override':
      return planOverride(await session.authoring(), asked.kind, asked.id);
    case 'modify':
      return planModify(await session.authoring(), asked.id);
    case 'setDamage':
      return planDamage(await session.authoring(), asked.attacker, asked.defender, asked.damage, asked);
    case 'setString':
      writeStrings(changes, [asked]);
      return changes.finish(`Change the ${asked.language} string ${asked.key}`);
    case 'editYaml':
      changes.editYaml(requireFile(mod, asked.path).path, asked.operation);
      return changes.finish(`Change ${fileName(asked.path)}`);
    case 'importStrings':
      return planStringImport(mod, asked.file.name, asked.file.bytes);
    case 'saveMap':
      return planSaveAsMap(mod, asked.name, await session.playtests.battleAfter(asked.steps));
    case 'saveTest':
      return planNewTest(
        mod,
        asked.name,
        await (await session.playtests.after(asked.steps)).call('asTest', asked.name),
      );
  }
}
