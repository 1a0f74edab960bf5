import { quote } from '../../pure/wording.ts';
import { type YamlNode, field, itemsOf, textOf } from '../../pure/yaml-tree.ts';
import { memoized } from '../../support/memo.ts';
import { type Outcome, hasErrors } from '../finding.ts';
import type { SourceFile } from '../source-file.ts';
import { yamlOf } from '../yaml-file.ts';

type Refuse = (node: YamlNode, message: string, hint: string) => void;

/** The actions of an audio event, if the packer could build them. */
export const eventOf = memoized((file: SourceFile): Outcome<readonly YamlNode[]> => {
  const parsed = yamlOf(file);
  const findings = [...parsed.findings];
  const refuse: Refuse = (node, message, hint) => {
    findings.push(file.finding(node, { rule: 'invalid-audio-event', severity: 'error', message, hint }));
  };
  const actions = field(parsed.value?.root, 'actions');
  if (actions && actions.kind !== 'list') {
    refuse(actions, '"actions" must be a list.', 'Start each action with "- type: play".');
  }
  for (const action of itemsOf(actions)) checkAction(action, refuse);
  return hasErrors(findings) ? { findings } : { value: itemsOf(actions), findings };
});

function checkAction(action: YamlNode, refuse: Refuse): void {
  const type = field(action, 'type');
  if (textOf(type) !== 'play') {
    const message = type ? `${quote(textOf(type) ?? '')} is not a type of action.` : 'This action has no "type".';
    refuse(type ?? action, message, 'Write "type: play".');
  }
  const object = field(action, 'object');
  if (object)
    refuse(
      object,
      'No known mod plays an audio object, so Groovebench cannot build one.',
      'List its "clips" here instead.',
    );
  const clips = field(action, 'clips');
  if (clips && (clips.kind !== 'list' || clips.items.some(({ kind }) => kind !== 'scalar'))) {
    refuse(
      clips,
      '"clips" must be a list of file names.',
      `Write it as "clips: [${textOf(clips) ?? 'sfx/name.ogg'}]".`,
    );
  }
  for (const key of ['pitch', 'volume', 'gain']) {
    const range = field(action, key);
    const isPair = range?.kind === 'list' && range.items[0]?.kind === 'scalar' && range.items[1]?.kind === 'scalar';
    if (range && range.kind !== 'scalar' && !isPair) {
      refuse(range, `"${key}" must be one number, or a list of two.`, `Write "${key}: 1" or "${key}: [0.9, 1.1]".`);
    }
  }
  for (const key of ['group', 'delay', 'minimumSpace', 'loop']) {
    const value = field(action, key);
    if (value && value.kind !== 'scalar') {
      refuse(value, `"${key}" must be a single value, not a ${value.kind}.`, 'Remove the brackets.');
    }
  }
}
