import * as z from 'zod';
import { editYaml } from '../../../app/edit/yaml/edit.ts';
import type { YamlOperation, YamlValue } from '../../../app/edit/yaml/operation.ts';
import { LIMITS } from '../../../app/formats/limits.ts';
import { extensionOf } from '../../../app/support/paths.ts';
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
import { luaAssistant } from '../../../app/workbench/language/lua.ts';
import { yamlAssistant } from '../../../app/workbench/language/yaml.ts';
import { Names } from '../../../app/workbench/names.ts';
import { modProcedure, procedure, somePath as path } from '../procedure.ts';

const text = z.string().max(LIMITS.textBytes);
const cursor = { path, text, offset: z.int().min(0) };

const yamlPath = z
  .array(z.union([z.string(), z.int().min(0)]))
  .max(LIMITS.nesting)
  .readonly();
const yamlValue: z.ZodType<YamlValue, YamlValue> = z.lazy(() =>
  z.union([z.string(), z.number(), z.boolean(), z.array(yamlValue).readonly(), z.record(z.string(), yamlValue)]),
);
const operation: z.ZodType<YamlOperation, YamlOperation> = z.discriminatedUnion('type', [
  z.object({ type: z.literal('set'), path: yamlPath, value: yamlValue }),
  z.object({ type: z.literal('remove'), path: yamlPath }),
  z.object({ type: z.literal('rename'), path: yamlPath, key: z.string() }),
  z.object({ type: z.literal('swap'), path: yamlPath }),
]);

function assistantFor(file: string): Assistant {
  return extensionOf(file) === '.lua' ? luaAssistant : yamlAssistant;
}

/** Editing text files, in a form or as text. */
export const textProcedures = {
  document: modProcedure({ path }, (session, input) => readDocument(session, input.path)),

  setDraft: modProcedure({ path, text, base: z.string() }, (session, input) =>
    setDraft(session, input.path, input.text, input.base),
  ),

  /** Without paths, all. */
  save: modProcedure({ paths: z.array(path).optional() }, (session, { paths }) => saveDrafts(session, paths)),

  saveAsUtf8: modProcedure({ path }, (session, input) => saveAsUtf8(session, input.path)),

  keepDraft: modProcedure({ path }, (session, input) => keepDraft(session, input.path)),

  discardDraft: modProcedure({ path }, (session, input) => discardDraft(session, input.path)),

  form: procedure({ text }, (_, input) => formOf(input.text)),

  editYaml: procedure({ text, operation }, (_, input) => editYaml(input.text, input.operation)),

  complete: modProcedure(
    cursor,
    async (session, input) => assistantFor(input.path).complete(input, await Names.of(session)) ?? null,
  ),

  explain: modProcedure(
    cursor,
    async (session, input) => assistantFor(input.path).explain(input, await Names.of(session)) ?? null,
  ),
};
