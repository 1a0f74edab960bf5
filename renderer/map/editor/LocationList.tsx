import { Pencil, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import type { LayoutLocation } from '../../../app/pure/maps/layout.ts';
import { countOf, quote } from '../../../app/pure/wording.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { prompt } from '../../ui/Dialog.tsx';
import { focusBoard, take } from './actions.ts';
import { type Editor, triggersNaming, useEditor } from './editor.ts';
import { Choice, Dot } from './fields.tsx';
import { useHand } from './use-hand.ts';

async function addLocation(editor: Editor): Promise<void> {
  const { locations } = editor.layout;
  const { colours } = editor.choices;
  // Not the id of one that is gone, which a trigger may still have.
  const named = editor.mentions.filter(({ kind }) => kind === 'location');
  const id = Math.max(-1, ...[...locations, ...named].map((other) => other.id)) + 1;
  const colour = colours[locations.length % colours.length]?.id ?? 'red';
  await prompt({
    ...{ title: 'New location', label: 'Name', action: 'Add' },
    hint: 'Triggers call it by this name.',
    async run(name) {
      await editor.edit([{ type: 'addLocation', location: { id, name, colour } }]);
      take(editor, 'locations', { location: id });
    },
  });
  focusBoard();
}

function rename({ edit, pieces }: Editor, { id, name }: LayoutLocation): Promise<unknown> {
  const outside = ` The mod's own triggers, in the folder triggers, also name ${quote(name)}. Those serve every map, and stay as they are.`;
  return prompt({
    ...{ title: `Rename ${name}`, label: 'Name', action: 'Rename', initial: name },
    hint: `This map's triggers follow.${pieces.locations.includes(name) ? outside : ''}`,
    run: (typed) => edit([{ type: 'changeLocation', id, changes: { name: typed } }]),
  });
}

function Chosen({ location }: { location: LayoutLocation }): ReactNode {
  const editor = useEditor();
  const { edit, choices } = editor;
  const { id, name, colour } = location;
  const users = triggersNaming(editor, 'location', id);
  return (
    <li className="location-details">
      <div className="row">
        <Choice
          label="Colour"
          options={choices.colours}
          value={colour}
          onChange={(chosen) => edit([{ type: 'changeLocation', id, changes: { colour: chosen } }])}
        />
        <span className="grow" />
        <IconButton icon={Pencil} label={`Rename ${name}…`} onClick={() => rename(editor, location)} />
        <IconButton
          icon={Trash2}
          label={`Delete ${name}`}
          disabled={users.length > 0}
          onClick={() => edit([{ type: 'removeLocation', id }])}
        />
      </div>
      {users.length > 0 && <p className="muted prose">It cannot be deleted while it is used by {users}.</p>}
    </li>
  );
}

export function LocationList(): ReactNode {
  const editor = useEditor();
  const { location: chosen } = useHand('location');
  const group = useId();
  const { locations } = editor.layout;
  return (
    <>
      <Button icon={Plus} onClick={() => addLocation(editor)}>
        New location…
      </Button>
      {locations.length === 0 && (
        <p className="muted">A location is a set of tiles that triggers can name. Add one, then paint its tiles.</p>
      )}
      <ul aria-label="Locations">
        {locations.flatMap((location, index) => [
          <li key={index}>
            <label className="map-option row">
              <input
                type="radio"
                name={group}
                checked={location.id === chosen}
                readOnly
                onClick={() => take(editor, 'locations', { location: location.id })}
              />
              <Dot colour={location.colour} />
              <span className="grow ellipsis">{location.name}</span>
              <span className="muted">{countOf(location.tiles.length, 'tile')}</span>
            </label>
          </li>,
          location.id === chosen && <Chosen key={`chosen ${index}`} location={location} />,
        ])}
      </ul>
    </>
  );
}
