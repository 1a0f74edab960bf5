import { type ReactNode, useState } from 'react';
import type { ChangedCell, DamageEffects } from '../../app/edit/units/set-damage.ts';
import { whereOn } from '../../app/pure/unit-words.ts';
import { listOf } from '../../app/pure/wording.ts';
import { type Applied, ChangeDialog, showInMod } from '../authoring/ChangeDialog.tsx';
import { labelOf } from '../text.ts';
import { Notice } from '../ui/Notice.tsx';
import type { Close } from '../ui/overlays.tsx';
import { useMod } from '../workspace/hooks.ts';
import { usePlayerNames } from '../workspace/player-names.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { damageIn, percentOf } from './percent.ts';

interface Cell {
  attacker: string;
  defender: string;
  alike?: string[];
  damage: number;
}

function Cells({ cells }: { cells: ChangedCell[] }): ReactNode {
  const names = usePlayerNames();
  return (
    <ul className="changed-cells scroll muted" tabIndex={0} aria-label="The other damage that changes">
      {cells.map(({ attacker, defender, from, to }) => (
        <li key={`${attacker} ${defender}`}>
          {labelOf(names.unit(attacker))} against {labelOf(names.unit(defender))}: {percentOf(from)} → {percentOf(to)}
        </li>
      ))}
    </ul>
  );
}

/** What it takes to leave the other cells as they are. */
function Separation({
  attacker,
  effects: { tagged, copied },
}: {
  attacker: string;
  effects: DamageEffects;
}): ReactNode {
  const names = usePlayerNames();
  const units = listOf(tagged.map((id) => labelOf(names.unit(id))));
  return (
    <p className="muted prose">
      {copied.length > 0 && `${names.unit(attacker).name} gets a copy of its own of the weapon ${listOf(copied)}. `}
      {tagged.length > 0 &&
        `${units} ${tagged.length > 1 ? 'each get' : 'gets'} a tag of its own. This counts on the game multiplying the damage for a unit's tags, so try it there.`}
    </p>
  );
}

function DamageDialog({
  damage: initial,
  isTyped,
  close,
  ...cell
}: Cell & { isTyped: boolean; close: Close<Applied> }): ReactNode {
  const names = usePlayerNames();
  const [text, setText] = useState(percentOf(initial));
  const [others, setOthers] = useState<'keep' | 'change'>('keep');
  const damage = damageIn(text);
  const asked = { ...cell, damage: damage ?? initial };
  const kept = useMod('damageEffects', { ...asked, others: 'keep' }, { keepPrevious: true }).data;
  const shared = useMod('damageEffects', { ...asked, others: 'change' }, { keepPrevious: true }).data;
  const hasChoice = kept && shared && shared.cells.length > kept.cells.length;
  const chosen = hasChoice ? others : 'keep';
  const effects = chosen === 'keep' ? kept : shared;
  const choice = (value: typeof others, label: string): ReactNode => (
    <label className="row">
      <input type="radio" name="others" checked={others === value} onChange={() => setOthers(value)} />
      {label}
    </label>
  );
  const defenders = [cell.defender, ...(cell.alike ?? [])].map((id) => labelOf(names.unit(id)));
  return (
    <ChangeDialog
      title={`${labelOf(names.unit(cell.attacker))} against ${listOf(defenders, { most: 2 })}`}
      action="Set"
      folds="files and notes"
      close={close}
      request={damage === undefined ? undefined : { ...asked, type: 'setDamage', others: chosen }}
    >
      <label className="labelled">
        Damage, in % of full health
        <input
          inputMode="decimal"
          readOnly={isTyped}
          value={text}
          onChange={({ target }) => setText(target.value)}
          onFocus={({ target }) => target.select()}
        />
      </label>
      {hasChoice ? (
        <div className="damage-choice labelled" role="radiogroup" aria-label="The other units">
          <p>
            Other units have the same weapon, or the same tag (the label by which a weapon tells its targets apart).
          </p>
          {choice('keep', 'Change only this damage')}
          <Separation attacker={cell.attacker} effects={kept} />
          {choice('change', 'Change these too')}
          <Cells cells={shared.cells} />
        </div>
      ) : (
        kept && <Separation attacker={cell.attacker} effects={kept} />
      )}
      {chosen === 'keep' && kept && kept.cells.length > 0 && (
        <>
          <Notice severity="warning" message="These change with it:" />
          <Cells cells={kept.cells} />
        </>
      )}
      {Array.from(
        Map.groupBy(effects?.reached ?? [], ({ group }) => group),
        ([group, reached]) => (
          <Notice
            key={group}
            severity="info"
            message={`For this, its weapon has to reach targets ${whereOn(group)}.`}
            hint={`So it can attack ${listOf(reached.map(({ defender }) => labelOf(names.unit(defender))))} there too${hasChoice ? ', whichever you choose' : ''}.`}
          />
        ),
      )}
    </ChangeDialog>
  );
}

/**
 * Sets a cell of the damage table, and says first what else that touches. A number that `isTyped` already stays as it
 * is: the dialog then opens after a wait, and further digits are meant for another cell.
 */
export function showDamageDialog(
  workspace: Workspace,
  { attacker, defender, alike, damage }: Cell,
  { isTyped = false } = {},
): Promise<unknown> {
  return showInMod<Applied>(workspace, (close) => (
    <DamageDialog {...{ attacker, defender, alike, damage, isTyped, close }} />
  ));
}
