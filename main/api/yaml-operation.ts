import * as z from 'zod';
import type { YamlOperation, YamlValue } from '../../app/edit/yaml/operation.ts';
import { LIMITS } from '../../app/formats/limits.ts';

const yamlPath = z
  .array(z.union([z.string(), z.int().min(0)]))
  .max(LIMITS.nesting)
  .readonly();
const yamlValue: z.ZodType<YamlValue, YamlValue> = z.lazy(() =>
  z.union([z.string(), z.number(), z.boolean(), z.array(yamlValue).readonly(), z.record(z.string(), yamlValue)]),
);
export const yamlOperation: z.ZodType<YamlOperation, YamlOperation> = z.discriminatedUnion('type', [
  z.object({ type: z.literal('set'), path: yamlPath, value: yamlValue }),
  z.object({ type: z.literal('remove'), path: yamlPath }),
  z.object({ type: z.literal('rename'), path: yamlPath, key: z.string() }),
  z.object({ type: z.literal('swap'), path: yamlPath }),
  z.object({ type: z.literal('insert'), path: yamlPath, yaml: z.string().max(LIMITS.textBytes) }),
  z.object({ type: z.literal('move'), path: yamlPath, to: yamlPath }),
]);
