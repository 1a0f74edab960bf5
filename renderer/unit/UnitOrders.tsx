import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { UnitView } from '../../app/workbench/units/unit-view.ts';
import { showAddDialog } from '../authoring/AddDialog.tsx';
import { showPicker } from '../commands/CommandPalette.tsx';
import { useChoices } from '../form/ScalarField.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { NameAndId } from '../ui/NameAndId.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { usePlayerNames } from '../workspace/player-names.ts';

export function UnitVerbs({ unit: { id, verbs } }: { unit: UnitView }): ReactNode {
  const workspace = useWorkspace();
  const choices = useChoices('verb');
  const hold = (verb: string, isHeld: boolean): Promise<unknown> =>
    workspace.changes.apply({ type: 'setVerb', id, verb, isHeld });
  const choose = (): Promise<void> =>
    showPicker('Give it a verb', [
      { name: 'A new verb…', run: () => showAddDialog(workspace, 'verb', { unit: id }) },
      ...choices
        .filter(({ name }) => !verbs.includes(name))
        .map((choice) => ({ ...choice, icon: undefined, run: () => hold(choice.name, true) })),
    ]);
  return (
    <div className="wrapping row">
      {verbs.map((verb) => {
        const { location, title = verb } = choices.find(({ name }) => name === verb) ?? {};
        const text = <NameAndId named={{ id: verb, name: title }} />;
        return (
          <span key={verb} className="pill row">
            {location ? (
              <button className="link" onClick={() => workspace.show(location)}>
                {text}
              </button>
            ) : (
              <span>{text}</span>
            )}
            <IconButton icon={X} label={`Take ${verb} away`} onClick={() => hold(verb, false)} />
          </span>
        );
      })}
      <Button icon={Plus} onClick={choose}>
        Give it a verb…
      </Button>
    </div>
  );
}

export function UnitRecruiters({ unit: { id, recruiters = [] } }: { unit: UnitView }): ReactNode {
  const { changes } = useWorkspace();
  const names = usePlayerNames();
  const toggle = (toggled: string): Promise<unknown> =>
    changes.apply({
      type: 'setRecruiters',
      id,
      recruiters: recruiters.filter((other) => other.recruits !== (other.id === toggled)).map((other) => other.id),
    });
  return (
    <div className="recruiters wrapping row">
      {recruiters.map((building) => (
        <label key={building.id} className="row">
          <input
            type="checkbox"
            aria-label={building.id}
            checked={building.recruits}
            onChange={() => void toggle(building.id)}
          />
          <span>
            <NameAndId named={names.unit(building.id)} />
          </span>
        </label>
      ))}
    </div>
  );
}
