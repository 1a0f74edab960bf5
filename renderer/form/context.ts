import { createContext, use, useMemo } from 'react';
import type { YamlOperation, YamlPath } from '../../app/edit/yaml/operation.ts';
import type { Finding } from '../../app/mod/finding.ts';
import type { Schema } from '../../app/mod/schema/schema.ts';
import type { FormNode } from '../../app/workbench/form.ts';
import type { TextDocument } from '../documents/text-document.ts';
import { useFindings } from '../workspace/hooks.ts';
import { pathAt, startsWith } from './tree.ts';

export interface FormState {
  /** The file's path in the mod. */
  file: string;
  root: FormNode;
  edit: (operation: YamlOperation, options?: { isTyping: boolean }) => Promise<void>;
  /** With `andWithin`, also those of the values inside it, as far as `isWanted` takes their places. */
  findingsAt: (path: YamlPath, andWithin?: boolean, isWanted?: (at: YamlPath) => boolean) => Finding[];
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

/** What `FormContext` needs, once the document is parsed. */
export function useFormState(document: TextDocument, root: FormNode | undefined): FormState | undefined {
  const findings = useFindings(document.path);
  return useMemo(() => {
    if (!root) return undefined;
    const placed = findings.flatMap((finding) =>
      finding.span ? [{ finding, at: pathAt(root, finding.span.start) }] : [],
    );
    return {
      file: document.path,
      root,
      edit: (operation, options) => document.editYaml(operation, options),
      findingsAt: (path, andWithin, isWanted = () => true) =>
        placed
          .filter(({ at }) => startsWith(at, path) && (andWithin || at.length === path.length) && isWanted(at))
          .map(({ finding }) => finding),
    };
  }, [document, findings, root]);
}
