import type { ReactNode } from 'react';
import { itemsOf } from '../../app/pure/yaml-tree.ts';
import { useForm } from '../form/context.ts';
import { nodeAt, pathKey, textAt } from '../form/tree.ts';
import { FindingNotices } from '../problems/FindingNotice.tsx';
import { isOff } from './steps.ts';

const RULES = {
  defeat_no_units: 'A player with no units or structures is defeated',
  defeat_commander: 'A player who loses a commander is defeated',
  defeat_hq: 'A player who loses a stronghold is defeated',
  victory: 'A player with no opponents left wins',
};
const ALL = Object.keys(RULES);
const PATH = ['standardTriggers'];

/** A switch for each of the triggers that the game puts in a new map. */
export function StandardTriggers(): ReactNode {
  const { root, edit, findingsAt } = useForm();
  const written = nodeAt(root, ...PATH);
  const chosen =
    written?.kind === 'list' ? written.items.flatMap((item) => textAt(item) ?? []) : isOff(written) ? [] : ALL;
  const ownIds = itemsOf(nodeAt(root, 'triggers')).map((trigger) => textAt(trigger, 'id'));
  const toggle = (name: string): Promise<void> => {
    const value = chosen.includes(name)
      ? chosen.filter((other) => other !== name)
      : [...chosen, name].sort((a, b) => ALL.indexOf(a) - ALL.indexOf(b));
    return edit(value.join() === ALL.join() ? { type: 'remove', path: PATH } : { type: 'set', path: PATH, value });
  };
  return (
    <section className="trigger-card" aria-label="Standard triggers" data-path={pathKey(PATH)}>
      <h2>Standard triggers</h2>
      <div className="switches">
        {Object.entries(RULES).map(([name, rule]) => {
          const isListed = ownIds.includes(`$trigger_default_${name}`);
          return (
            <label key={name} className="row">
              <input
                type="checkbox"
                checked={isListed || chosen.includes(name)}
                disabled={isListed}
                onChange={() => void toggle(name)}
              />
              <span>
                {rule}
                {isListed && <span className="muted"> (listed below)</span>}
              </span>
            </label>
          );
        })}
      </div>
      <FindingNotices findings={findingsAt(PATH, true, (at) => at.length > 1)} />
    </section>
  );
}
