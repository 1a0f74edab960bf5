import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { YamlPath } from '../../app/edit/yaml/operation.ts';
import { wordMeant } from '../../app/pure/trigger-words.ts';
import { entriesOf } from '../../app/pure/yaml-tree.ts';
import type { FormNode } from '../../app/workbench/form.ts';
import type { OfferedTerm, OfferedType } from '../../app/workbench/triggers/words.ts';
import { useText } from '../form/ScalarField.tsx';
import { useForm } from '../form/context.ts';
import { nodeAt } from '../form/tree.ts';
import { Button } from '../ui/Button.tsx';
import { Combobox } from '../ui/Combobox.tsx';
import { addValue, isValueList } from './MapValues.tsx';
import { idOf, useVacantSeats, useWords } from './steps.ts';

interface ParameterProps {
  path: YamlPath;
  type: OfferedType;
  label: string;
  isLua: boolean;
}

function Parameter({ path, type: { isOpen, lead, among, words }, label, isLua }: ParameterProps): ReactNode {
  const form = useForm();
  const [text, write] = useText({ path, node: nodeAt(form.root, ...path) }, false);
  // A word turns into its label only once the field is left, so that typing past one is not disturbed.
  const [typed, setTyped] = useState<string>();
  const word =
    words.find((other) => other.word === text) ??
    wordMeant(
      words.filter(({ detail }) => detail === undefined || among),
      text,
    );
  const vacant = useVacantSeats(form.root);
  const offered = words.filter((other) => other === word || !vacant.includes(other.word));
  if (isLua)
    return (
      <textarea
        className="mono"
        aria-label={label}
        rows={1}
        spellCheck={false}
        value={text}
        onChange={({ target }) => write(target.value)}
      />
    );
  if (!isOpen)
    return (
      <select aria-label={label} value={word?.word ?? text} onChange={({ target }) => write(target.value)}>
        {!word && <option>{text}</option>}
        {offered.map((option) => (
          <option key={option.word} value={option.word}>
            {option.label}
          </option>
        ))}
      </select>
    );
  const enter = (entered: string): void => write(words.find((other) => other.label === entered)?.word ?? entered);
  // Whoever types "village" and goes on means the class that players call so.
  const leave = (): void => {
    const meant =
      typed !== undefined &&
      !word &&
      wordMeant(
        words.filter(({ aliases }) => aliases),
        typed,
      );
    if (meant) write(meant.word);
    setTyped(undefined);
  };
  const list = among?.list;
  return (
    <span className="parameter" onBlur={leave}>
      {lead && (!word || word.detail) && `${lead} `}
      <Combobox
        label={label}
        value={typed ?? word?.label ?? text}
        options={offered.map(({ label: name, detail }) => ({ name, detail }))}
        onChange={(entered) => {
          setTyped(entered);
          enter(entered);
        }}
        onPick={(picked) => {
          setTyped(undefined);
          enter(picked);
        }}
      />
      {isValueList(list) && !word && !/^[-+]?\d*$/.test(text.trim()) && (
        <Button variant="quiet" icon={Plus} onClick={() => addValue(form, list, text)}>
          Add this {among?.noun}
        </Button>
      )}
    </span>
  );
}

/** A step in words, with a picker for each parameter. */
export function Sentence({ term, path }: { term: OfferedTerm; path: YamlPath }): ReactNode {
  const { types } = useWords();
  const given = [...path, term.id];
  const isAlone = nodeAt(useForm().root, ...given)?.kind === 'scalar' && term.types.length === 1;
  const parameter = (index: number): ReactNode => {
    const name = term.types[index] ?? '';
    const type = types[name];
    return (
      type && (
        <Parameter
          key={index}
          path={isAlone ? given : [...given, index]}
          // A mod's sentence has its own word before a location.
          type={term.origin === 'mod' ? { ...type, lead: undefined } : type}
          label={`${term.id} ${index + 1}: ${type.noun}`}
          isLua={name.startsWith('lua_')}
        />
      )
    );
  };
  const unmentioned = term.types.map((_, index) => index).filter((index) => !term.sentence.includes(`{${index}}`));
  return (
    <div className="sentence">
      {term.sentence
        .split(/\{(\d+)\}/)
        .map((part, at) => (at % 2 === 1 ? <span key={at}>{parameter(Number(part))}</span> : part))}
      {unmentioned.map(parameter)}
    </div>
  );
}

function inOneLine(node: FormNode | undefined): string {
  if (node?.kind === 'list') return `[${node.items.map(inOneLine).join(', ')}]`;
  if (node?.kind !== 'map') return node && node.kind !== 'null' ? node.text : '';
  return `{ ${entriesOf(node)
    .map(({ key, value }) => `${key}: ${inOneLine(value)}`)
    .join(', ')} }`;
}

/** A step that has no sentence, much as the file has it. */
export function WrittenStep({ step }: { step: FormNode | undefined }): ReactNode {
  const given = inOneLine(nodeAt(step, idOf(step)));
  return (
    <code className="sentence" title="This step can be changed in the YAML.">
      {idOf(step)}
      {given && `: ${given}`}
    </code>
  );
}
