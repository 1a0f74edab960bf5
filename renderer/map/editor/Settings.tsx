import { Scaling } from 'lucide-react';
import type { ReactNode } from 'react';
import type { MapSettings } from '../../../app/pure/maps/layout.ts';
import { nameFromId } from '../../../app/pure/names.ts';
import { Button } from '../../ui/Button.tsx';
import { WholeNumber } from '../../ui/WholeNumber.tsx';
import { useWorkspace } from '../../workspace/hooks.ts';
import { Unpaintable } from './Palettes.tsx';
import { askForSize } from './ResizeDialog.tsx';
import { useEditor } from './editor.ts';
import { Choice } from './fields.tsx';
import { keysOf } from './tools.ts';

const TEXTS = { name: 'Name', description: 'Description', objective: 'Objective' };
const LISTS = { category: 'Kind', biome: 'Biome', weatherFrequency: 'Weather', music: 'Music', screenFilter: 'Filter' };
const SWITCHES = {
  fog: 'Fog of war',
  canChooseCharacter: 'Players may choose a commander',
  jointDefeat: 'A team is defeated together',
};
const CATEGORIES = ['skirmish', 'scenario', 'puzzle'].map((id) => ({ id, name: nameFromId(id) }));

export function Settings(): ReactNode {
  const workspace = useWorkspace();
  const editor = useEditor();
  const { layout, choices, edit, unpaintable } = editor;
  const { settings } = layout;
  const change = (changes: Partial<MapSettings>, isTyping = false): void =>
    void edit([{ type: 'changeSettings', changes }], { isTyping });
  return (
    <>
      {unpaintable === undefined ? (
        <Button icon={Scaling} onClick={() => askForSize(workspace, editor)}>
          Resize {layout.width}×{layout.height}…
        </Button>
      ) : (
        <Unpaintable game={unpaintable} />
      )}
      {keysOf(TEXTS).map((key) => {
        const Field = key === 'name' ? 'input' : 'textarea';
        return (
          <label key={key} className="labelled">
            {TEXTS[key]}
            <Field value={settings[key]} onChange={({ target }) => change({ [key]: target.value }, true)} />
          </label>
        );
      })}
      <div className="map-settings">
        {keysOf(LISTS).map((key) => (
          <label key={key}>
            {LISTS[key]}
            <Choice
              label={LISTS[key]}
              options={key === 'category' ? CATEGORIES : choices[key]}
              value={settings[key]}
              onChange={(id) => change({ [key]: id })}
            />
          </label>
        ))}
        <label>
          Income, %
          <WholeNumber
            label="Income in percent"
            value={Math.round(settings.incomeMultiplier * 100)}
            least={0}
            most={9999}
            onChange={(percent) => change({ incomeMultiplier: percent / 100 }, true)}
          />
        </label>
        <label>
          Turns for rank S
          <WholeNumber
            label="Turns for rank S"
            value={settings.sRankTurns}
            most={999}
            onChange={(sRankTurns) => change({ sRankTurns }, true)}
          />
        </label>
      </div>
      {keysOf(SWITCHES).map((key) => (
        <label key={key} className="row">
          <input type="checkbox" checked={settings[key]} onChange={({ target }) => change({ [key]: target.checked })} />
          {SWITCHES[key]}
        </label>
      ))}
    </>
  );
}
