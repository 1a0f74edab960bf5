import { Fragment, type KeyboardEvent } from 'react';
import { unitOn } from '../../../app/pure/maps/layout.ts';
import { suits } from '../../../app/pure/maps/symmetry.ts';
import type { Tile } from '../../../app/pure/tiles.ts';
import { showPicker } from '../../commands/CommandPalette.tsx';
import { shortcutLabel } from '../../commands/shortcuts.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { showOverlay } from '../../ui/overlays.tsx';
import { cancelStroke, eraseAtCursor, focusBoard, moveCursor, showPanel, takeTool } from './actions.ts';
import { type Editor, handOf } from './editor.ts';
import { offersOf } from './palette.ts';
import { changeOfUnit, turning } from './strokes.ts';
import { PANELS, SYMMETRIES, TOOLS, beside, keysOf } from './tools.ts';

interface Key {
  group: 'Tools' | 'What to paint' | 'Units' | 'Symmetry' | 'Drawing' | 'The view';
  /** As it is listed. With `run`, it is also the key's name. */
  key: string;
  title: string;
  run?: (editor: Editor) => unknown;
}

export const PLAY_SHORTCUT = 'CmdOrCtrl+Enter';

function stepThroughPalette(editor: Editor, step: number): void {
  const offers = offersOf(editor);
  const taken = offers.find(({ isTaken }) => isTaken) ?? offers[0];
  if (taken) beside(offers, taken, step).take();
}

export function findInPalette(editor: Editor): Promise<void> {
  const picks = offersOf(editor).map(({ id, name, otherNames = [], take }) => ({
    ...{ name, run: take },
    detail: [id, ...otherNames].join(', '),
  }));
  return showPicker('Find by name or id', picks);
}

const ownersOf = ({ layout }: Editor): number[] => [...layout.players.keys(), -1];

function changeAtCursor(editor: Editor, what: 'owner' | 'facing'): unknown {
  const unit = unitOn(editor.layout, handOf(editor).cursor);
  const changes = unit && (what === 'facing' ? turning(unit) : { player: beside(ownersOf(editor), unit.player) });
  return unit && changes && editor.edit(changeOfUnit(unit, changes, editor));
}

function nextSymmetry({ hand, layout }: Editor): void {
  const possible = keysOf(SYMMETRIES).filter((symmetry) => suits(symmetry, layout));
  hand.setState(({ symmetry }) => ({ symmetry: beside(possible, symmetry) }));
}

function goToNextBreak(editor: Editor): void {
  const { tiles, units } = editor.mirror.breaks();
  const order = ({ x, y }: Tile): number => y * editor.layout.width + x;
  const all = [...tiles, ...units.map(({ at }) => at)].sort((a, b) => order(a) - order(b));
  const next = all.find((tile) => order(tile) > order(handOf(editor).cursor)) ?? all[0];
  editor.hand.setState({ showsBreaks: true });
  if (next) moveCursor(editor, next);
}

const group = (name: Key['group'], ...keys: [key: string, title: string, run?: Key['run']][]): Key[] =>
  keys.map(([key, title, run]) => ({ group: name, key, title, run }));

/** One list serves the keyboard and the dialog that tells of it. Those without `run` are the board's own. */
const KEYS: Key[] = [
  ...keysOf(TOOLS).flatMap((tool) =>
    group('Tools', [TOOLS[tool].key, TOOLS[tool].title, (editor) => takeTool(editor, tool)]),
  ),
  ...keysOf(PANELS).flatMap((panel, index) =>
    group('What to paint', [String(index + 1), PANELS[panel], (editor) => showPanel(editor, panel)]),
  ),
  ...group(
    'What to paint',
    ['[', 'The one before in the palette', (editor) => stepThroughPalette(editor, -1)],
    [']', 'The next in the palette', (editor) => stepThroughPalette(editor, 1)],
    ['/', 'Find one by its name', findInPalette],
    ['Tab', 'Go on to the panel'],
  ),
  ...group(
    'Drawing',
    ['Arrows', 'Move the cursor; with Ctrl, five tiles'],
    ['Enter', 'Use the tool. A second Enter ends a rectangle or a move'],
    ['Shift+Arrows', 'Drag the tool'],
    ['Delete', 'Erase at the cursor', eraseAtCursor],
    ['Escape', 'Give up the stroke, or go back to the board', cancelStroke],
    ['Shift+drag', 'Rectangle'],
    ['Right drag', 'Erase'],
    ['Alt+click', 'Pick from the board'],
  ),
  ...group(
    'Units',
    ['P', 'Next owner for new units', (e) => e.hand.setState({ owner: beside(ownersOf(e), handOf(e).owner) })],
    ['O', 'Next owner for the unit at the cursor', (editor) => changeAtCursor(editor, 'owner')],
    ['F', 'Turn it round', (editor) => changeAtCursor(editor, 'facing')],
  ),
  ...group(
    'Symmetry',
    ['M', 'Next kind of symmetry', nextSymmetry],
    ['X', 'Mark what breaks it', ({ hand }) => hand.setState(({ showsBreaks }) => ({ showsBreaks: !showsBreaks }))],
    ['N', 'Go to the next break', goToNextBreak],
  ),
  ...group(
    'The view',
    ['Wheel, + and -', 'Zoom'],
    ['0', 'Fit the board'],
    ['Space+drag', 'Move the view; also with the middle button'],
    [shortcutLabel('CmdOrCtrl+E'), 'Switch between board and YAML'],
    [shortcutLabel(PLAY_SHORTCUT), 'Play the map'],
    ['?', 'List these keys', showKeys],
  ),
];

export function showKeys(): Promise<unknown> {
  return showOverlay((close) => (
    <Dialog title="Keys of the map editor" size="wide" onClose={close}>
      <div className="map-keys" tabIndex={0} role="group" aria-label="Keys">
        {Array.from(
          Map.groupBy(KEYS, (key) => key.group),
          ([title, keys]) => (
            <section key={title}>
              <h3 className="caption">{title}</h3>
              <dl className="facts">
                {keys.map(({ key, title: does }) => (
                  <Fragment key={key}>
                    <dt>
                      <kbd>{key}</kbd>
                    </dt>
                    <dd>{does}</dd>
                  </Fragment>
                ))}
              </dl>
            </section>
          ),
        )}
      </div>
    </Dialog>
  ));
}

/** For the whole editor but its fields. */
export function takeKey(editor: Editor, event: KeyboardEvent): void {
  const { key, code, target, ctrlKey, metaKey, altKey } = event;
  const isInField = (target as Element).matches(':read-write, select') && key !== 'Escape';
  // AltGr, which many layouts need for brackets, comes as Ctrl and Alt.
  if (
    isInField ||
    event.isDefaultPrevented() ||
    ((ctrlKey || metaKey || altKey) && !event.getModifierState('AltGraph'))
  )
    return;
  // On a Cyrillic or a French layout, the key's place is all there is to go by.
  const names = [
    key === 'Backspace' ? 'Delete' : key,
    /^[a-z]$/i.test(key) ? key.toUpperCase() : code.replace(/^Key|^Digit/, ''),
  ];
  const [found] = names.flatMap((name) => KEYS.find((other) => other.run && other.key === name) ?? []);
  if (!found) return;
  event.preventDefault();
  focusBoard();
  found.run?.(editor);
}
