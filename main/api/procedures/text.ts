import * as z from 'zod';
import { editYaml } from '../../../app/edit/yaml/edit.ts';
import { LIMITS } from '../../../app/formats/limits.ts';
import { NOTHING_NAMEABLE } from '../../../app/mod/maps/text/reader.ts';
import { extensionOf, isMapText, isTriggerFile } from '../../../app/pure/mod-paths.ts';
import {
  discardDraft,
  keepDraft,
  readDocument,
  saveAsUtf8,
  saveDrafts,
  setDraft,
} from '../../../app/workbench/documents.ts';
import { formOf } from '../../../app/workbench/form.ts';
import type { Assistant } from '../../../app/workbench/language/assistant.ts';
import { readGameScript } from '../../../app/workbench/language/game-script.ts';
import { luaAssistant } from '../../../app/workbench/language/lua.ts';
import { mapsAssistant } from '../../../app/workbench/language/maps.ts';
import { triggersAssistant } from '../../../app/workbench/language/triggers.ts';
import { yamlAssistant } from '../../../app/workbench/language/yaml.ts';
import { Names } from '../../../app/workbench/names.ts';
import { mapStepWords, nameablesIn } from '../../../app/workbench/triggers/map-words.ts';
import { triggerWords } from '../../../app/workbench/triggers/words.ts';
import { fieldRequest } from '../change-requests.ts';
import { modProcedure, procedure, somePath as path } from '../procedure.ts';
import { yamlOperation } from '../yaml-operation.ts';

const text = z.string().max(LIMITS.textBytes);
const cursor = { path, text, offset: z.int().min(0) };

const typedField = z.object({ label: z.string(), text, request: fieldRequest });

function assistantFor(file: string): Assistant {
  if (isTriggerFile(file)) return triggersAssistant;
  if (isMapText(file)) return mapsAssistant;
  return extensionOf(file) === '.lua' ? luaAssistant : yamlAssistant;
}

/** Editing text files, in a form or as text. */
export const textProcedures = {
  document: modProcedure({ path }, (session, input) => readDocument(session, input.path)),

  setDraft: modProcedure({ path, text, base: z.string() }, (session, input) => {
    setDraft(session, input.path, input.text, input.base);
    return { unsaved: session.drafts.all().map((draft) => draft.path) };
  }),

  /** Without paths, all. */
  save: modProcedure({ paths: z.array(path).optional() }, (session, { paths }) => saveDrafts(session, paths)),

  saveAsUtf8: modProcedure({ path }, (session, input) => saveAsUtf8(session, input.path)),

  keepDraft: modProcedure({ path }, (session, input) => keepDraft(session, input.path)),

  discardDraft: modProcedure({ path }, (session, input) => discardDraft(session, input.path)),

  typed: modProcedure({}, ({ typed }) =>
    Object.entries(typed.all()).flatMap(([field, stored]) => {
      const { data } = typedField.safeParse(stored);
      return data ? { field, ...data } : [];
    }),
  ),

  /** Without `typed`, the field is finished or given up. */
  keepTyped: modProcedure({ field: z.string(), typed: typedField.optional() }, (session, { field, typed }) =>
    session.typed.keep(field, typed),
  ),

  form: procedure({ text }, (_, input) => formOf(input.text)),

  editYaml: procedure({ text, operation: yamlOperation }, (_, input) => editYaml(input.text, input.operation)),

  complete: modProcedure(
    cursor,
    async (session, input) => assistantFor(input.path).complete(input, await Names.of(session)) ?? null,
  ),

  explain: modProcedure(
    cursor,
    async (session, input) => assistantFor(input.path).explain(input, await Names.of(session)) ?? null,
  ),

  /** What the triggers of this text map can be composed of. */
  mapTriggerWords: modProcedure({ path }, async (session, input) => {
    const names = await Names.of(session);
    const file = names.mod.file(input.path);
    return triggerWords(names, mapStepWords(names, file ? nameablesIn(file, names.mod) : NOTHING_NAMEABLE));
  }),

  /** Null unless the game's folder is known, and has that script. */
  gameScript: modProcedure(
    { module: z.string(), member: z.string().optional() },
    (session, { module, member }) => readGameScript(session, module, member) ?? null,
  ),

  signature: modProcedure(
    cursor,
    async (session, input) => assistantFor(input.path).signature?.(input, await Names.of(session)) ?? null,
  ),
};
