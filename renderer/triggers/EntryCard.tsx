import type { ReactNode } from 'react';
import type { YamlPath } from '../../app/edit/yaml/operation.ts';
import { playerLabel } from '../../app/pure/players.ts';
import { itemsOf } from '../../app/pure/yaml-tree.ts';
import { symbolMenu } from '../authoring/symbol-actions.tsx';
import { ItemButtons } from '../form/ListField.tsx';
import { useForm } from '../form/context.ts';
import { nodeAt, pathKey, textAt } from '../form/tree.ts';
import { FindingNotices } from '../problems/FindingNotice.tsx';
import { Button } from '../ui/Button.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { Steps } from './Steps.tsx';

const RECURRING = {
  repeat: 'Every time',
  once: 'Once',
  oncePerPlayer: 'Once for each player',
  start_of_match: 'At the start of the match',
  end_of_match: 'At the end of the match',
};
const SEATS = Array.from({ length: 8 }, (_, index) => `P${index + 1}`);

/** How often a trigger fires, and for whom. What is usual is left out of the file. */
function Scope({ path }: { path: YamlPath }): ReactNode {
  const { root, edit } = useForm();
  const set = (key: string, value: string | string[] | undefined): Promise<void> =>
    edit(value === undefined ? { type: 'remove', path: [...path, key] } : { type: 'set', path: [...path, key], value });
  const listed = nodeAt(root, ...path, 'players');
  const seats = listed?.kind === 'list' ? listed.items.map((item) => textAt(item)) : SEATS;
  const toggle = (seat: string): Promise<void> => {
    const next = SEATS.filter((other) => seats.includes(other) !== (other === seat));
    return set('players', next.length === SEATS.length ? undefined : next);
  };
  return (
    <div className="row scope">
      <select
        aria-label="How often"
        value={textAt(root, ...path, 'recurring') ?? 'repeat'}
        onChange={({ target }) => void set('recurring', target.value === 'repeat' ? undefined : target.value)}
      >
        {Object.entries(RECURRING).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      for the players
      <span role="group" aria-label="Players" className="seats">
        {SEATS.map((seat, id) => (
          <button
            key={seat}
            type="button"
            aria-label={playerLabel(id)}
            title={`${playerLabel(id)} (${seat})`}
            aria-pressed={seats.includes(seat)}
            onClick={() => void toggle(seat)}
          >
            {id + 1}
          </button>
        ))}
      </span>
      <label className="row">
        <input
          type="checkbox"
          checked={textAt(root, ...path, 'enabled') === 'false'}
          onChange={({ target }) => void set('enabled', target.checked ? 'false' : undefined)}
        />
        Starts switched off
      </label>
    </div>
  );
}

/** A trigger, or a group of actions. */
export function EntryCard({ section, index }: { section: string; index: number }): ReactNode {
  const workspace = useWorkspace();
  const { root, findingsAt } = useForm();
  const path = [section, index];
  const isTrigger = section === 'triggers';
  const name = textAt(root, ...path, 'id');
  const title = name ?? '(no id)';
  const isInStep = (at: YamlPath): boolean => at.length > 3 && ['when', 'do', 'else'].includes(String(at[2]));
  return (
    <section className="trigger-card" aria-label={title} data-path={pathKey(path)}>
      <header className="item row">
        <h2 className="grow prose">
          {!isTrigger && <span className="muted">Group </span>}
          {title}
        </h2>
        {name !== undefined &&
          symbolMenu(workspace, { kind: isTrigger ? 'trigger' : 'triggerGroup', name }).map((item) => (
            <Button key={item.title} variant="quiet" onClick={item.run}>
              {item.title}
            </Button>
          ))}
        <ItemButtons path={path} label={title} count={itemsOf(nodeAt(root, section)).length} />
      </header>
      {isTrigger && <Scope path={path} />}
      <FindingNotices findings={findingsAt(path, true, (at) => !isInStep(at))} />
      {isTrigger && <Steps title="When" kind="condition" path={[...path, 'when']} />}
      <Steps title="Do" kind="action" path={[...path, 'do']} />
      {isTrigger && <Steps title="Otherwise" kind="action" path={[...path, 'else']} />}
    </section>
  );
}
