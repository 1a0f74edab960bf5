import { ChevronDown, ChevronRight } from 'lucide-react';
import { type ReactNode, use } from 'react';
import type { YamlPath } from '../../app/edit/yaml/operation.ts';
import { playerLabel } from '../../app/pure/players.ts';
import { triggerTitle } from '../../app/pure/trigger-titles.ts';
import { countOf } from '../../app/pure/wording.ts';
import { itemsOf } from '../../app/pure/yaml-tree.ts';
import { symbolMenu } from '../authoring/symbol-actions.tsx';
import { ItemButtons } from '../form/ListField.tsx';
import { useText } from '../form/ScalarField.tsx';
import { useForm } from '../form/context.ts';
import { nodeAt, pathKey, textAt } from '../form/tree.ts';
import { FindingNotices } from '../problems/FindingNotice.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { Steps } from './Steps.tsx';
import { IsMapContext, SEATS, isOff, useVacantSeats } from './steps.ts';

const RECURRING = {
  repeat: 'Every time',
  once: 'Once',
  oncePerPlayer: 'Once for each player',
  start_of_match: 'At the start of the match',
  end_of_match: 'At the end of the match',
};

/** How often a trigger fires, and for whom. What is usual is left out of the file. */
function Scope({ path }: { path: YamlPath }): ReactNode {
  const { root, edit } = useForm();
  const set = (key: string, value: string | string[] | undefined): Promise<void> =>
    edit(value === undefined ? { type: 'remove', path: [...path, key] } : { type: 'set', path: [...path, key], value });
  const listed = nodeAt(root, ...path, 'players');
  const named = listed?.kind === 'list' ? listed.items.map((item) => textAt(item)) : undefined;
  const vacant = useVacantSeats(root);
  const offered = SEATS.filter((seat) => !vacant.includes(seat) || named?.includes(seat));
  const seats = named ?? offered;
  const toggle = (seat: string): Promise<void> => {
    const next = SEATS.filter((other) => seats.includes(other) !== (other === seat));
    return set('players', next.length === offered.length ? undefined : next);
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
        {SEATS.map(
          (seat, id) =>
            offered.includes(seat) && (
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
            ),
        )}
      </span>
      <label className="row">
        <input
          type="checkbox"
          checked={isOff(nodeAt(root, ...path, 'enabled'))}
          onChange={({ target }) => void set('enabled', target.checked ? 'false' : undefined)}
        />
        {use(IsMapContext) ? 'Switched off' : 'Starts switched off'}
      </label>
    </div>
  );
}

const isInStep = (at: YamlPath): boolean => at.length > 3 && ['when', 'do', 'else'].includes(String(at[2]));

/** A trigger, or a group of actions. */
export function EntryCard({ section, index }: { section: string; index: number }): ReactNode {
  const workspace = useWorkspace();
  const { root, findingsAt } = useForm();
  const path = [section, index];
  const isTrigger = section === 'triggers';
  const name = textAt(root, ...path, 'id');
  const title = name ?? '(no id)';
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

interface MapTriggerCardProps {
  index: number;
  isOpen: boolean;
  onFold: () => void;
}

/** A map's trigger, which folds to one line. Nothing refers to its name, so that is changed in place. */
export function MapTriggerCard({ index, isOpen, onFold }: MapTriggerCardProps): ReactNode {
  const { root, findingsAt } = useForm();
  const path = ['triggers', index];
  const trigger = nodeAt(root, ...path);
  const [name, rename] = useText({ path: [...path, 'id'], node: nodeAt(trigger, 'id') }, false);
  const title = triggerTitle(name) || '(no name)';
  const isStandard = triggerTitle(name) !== name;
  const problems = findingsAt(path, true).filter(({ severity }) => severity !== 'info');
  const summary = [
    isOff(nodeAt(trigger, 'enabled')) && 'switched off',
    countOf(itemsOf(nodeAt(trigger, 'when')).length, 'condition'),
    countOf(itemsOf(nodeAt(trigger, 'do')).length, 'action'),
    problems.length > 0 && countOf(problems.length, 'problem'),
  ];
  return (
    <section
      className="trigger-card"
      aria-label={title}
      data-path={pathKey(path)}
      data-open={isOpen}
      data-severity={problems[0]?.severity}
    >
      <header className="item row">
        <IconButton
          icon={isOpen ? ChevronDown : ChevronRight}
          label={`Steps of ${title}`}
          aria-expanded={isOpen}
          onClick={onFold}
        />
        {isOpen && !isStandard ? (
          <input
            className="grow trigger-name"
            aria-label="Name of the trigger"
            value={name}
            onChange={({ target }) => rename(target.value)}
          />
        ) : (
          <button type="button" className="fold grow row" tabIndex={-1} onClick={onFold}>
            <span className="trigger-name ellipsis">{title}</span>
            <span className="muted ellipsis">{summary.filter(Boolean).join(', ')}</span>
          </button>
        )}
        <ItemButtons path={path} label={title} count={itemsOf(nodeAt(root, 'triggers')).length} />
      </header>
      {isOpen && (
        <>
          <Scope path={path} />
          <FindingNotices findings={findingsAt(path, true, (at) => !isInStep(at))} />
          <Steps title="When" kind="condition" path={[...path, 'when']} />
          <Steps title="Do" kind="action" path={[...path, 'do']} />
        </>
      )}
    </section>
  );
}
