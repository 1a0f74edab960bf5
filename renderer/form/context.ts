import { createContext, use } from 'react';
import type { YamlOperation, YamlPath } from '../../app/edit/yaml/operation.ts';
import type { Finding } from '../../app/mod/finding.ts';
import type { Schema } from '../../app/mod/schema/schema.ts';
import type { FormNode } from '../../app/workbench/form.ts';

export interface FormState {
  /** The file's path in the mod. */
  file: string;
  root: FormNode;
  edit: (operation: YamlOperation, options?: { isTyping: boolean }) => Promise<void>;
  /** With `andWithin`, also those of the values inside it. */
  findingsAt: (path: YamlPath, andWithin?: boolean) => Finding[];
}

/** A place in the file, which may hold nothing yet. */
export interface FieldProps {
  path: YamlPath;
  node: FormNode | undefined;
  schema: Schema;
  label: string;
}

export const FormContext = createContext<FormState | undefined>(undefined);

export function useForm(): FormState {
  const form = use(FormContext);
  if (!form) throw new Error('A field must be inside a form.');
  return form;
}
