import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { call } from '../api/client.ts';
import { useWorkspace } from '../workspace/hooks.ts';

const MOST_NAMES_SHOWN = 40;

function commonStart([first = '', ...others]: string[]): string {
  let start = first;
  for (const name of others) while (!name.startsWith(start)) start = start.slice(0, -1);
  return start;
}

/** Lua for the live match. Up and Down go through what was typed before, and Tab completes. */
export function Console(): ReactNode {
  const { playtest } = useWorkspace();
  const [text, setText] = useState('');
  const [names, setNames] = useState<string[]>([]);
  /** How many entries back the text is from. */
  const [back, setBack] = useState(0);

  const enter = async (): Promise<void> => {
    setText('');
    setBack(0);
    const outcome = await playtest.enter(text);
    if (outcome?.isUnfinished) {
      playtest.remark([]);
      setText((typedSince) => `${text}\n${typedSince}`);
    } else playtest.store.setState(({ typed }) => ({ typed: [...typed.filter((old) => old !== text), text] }));
  };
  const complete = async (): Promise<void> => {
    const { word, names: found } = await playtest.ask((place) => call('completeInConsole', { ...place, line: text }));
    setText((now) => (now === text ? text + commonStart(found).slice(word.length) : now));
    setNames(found.length > 1 ? found : []);
  };
  const recall = (by: number): void => {
    const { typed } = playtest.store.getState();
    const next = Math.min(Math.max(back + by, 0), typed.length);
    setBack(next);
    if (next !== back) setText(typed[typed.length - next] ?? '');
  };
  const takeKey = (event: KeyboardEvent): void => {
    const canRecall = back > 0 || !text.includes('\n');
    const actions: Record<string, (() => unknown) | false | undefined> = {
      Enter: () => text.trim() && enter(),
      // Tab leaves the field once there is nothing more to show.
      Tab: /[\w.:"]$/.test(text) && names.length === 0 && complete,
      ArrowUp: canRecall && (() => recall(1)),
      ArrowDown: canRecall && (() => recall(-1)),
    };
    const action = !event.shiftKey && actions[event.key];
    setNames([]);
    if (!action) return;
    event.preventDefault();
    action();
  };
  return (
    <div className="console column">
      <p className="mono muted" role="status">
        {names.slice(0, MOST_NAMES_SHOWN).join('  ')}
        {names.length > MOST_NAMES_SHOWN && ' …'}
      </p>
      <textarea
        className="mono"
        aria-label="Console"
        placeholder="Lua, such as match:gold(0) for Player 1"
        spellCheck={false}
        value={text}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={takeKey}
      />
    </div>
  );
}
