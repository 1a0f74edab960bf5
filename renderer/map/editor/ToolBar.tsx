import { Keyboard, ScanEye } from 'lucide-react';
import { type ReactNode, useMemo, useRef } from 'react';
import { type Symmetry, suits } from '../../../app/pure/maps/symmetry.ts';
import { countOf } from '../../../app/pure/wording.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { focusBoard, takeTool } from './actions.ts';
import { useEditor } from './editor.ts';
import { showKeys } from './keys.tsx';
import { SYMMETRIES, TOOLS, keysOf } from './tools.ts';
import { useHand } from './use-hand.ts';

function BreakCount(): ReactNode {
  const { mirror, hand } = useEditor();
  const { showsBreaks } = useHand('showsBreaks');
  const { tiles, units } = useMemo(() => mirror.breaks(), [mirror]);
  const counts = [tiles.length > 0 && countOf(tiles.length, 'tile'), units.length > 0 && countOf(units.length, 'unit')];
  const differing = counts.filter(Boolean).join(', ');
  return (
    <Button
      variant="quiet"
      icon={ScanEye}
      title="Mark what breaks the symmetry (X)"
      aria-pressed={showsBreaks}
      onClick={() => hand.setState({ showsBreaks: !showsBreaks })}
    >
      {differing ? `${differing} ${tiles.length + units.length === 1 ? 'differs' : 'differ'}` : 'Symmetric'}
    </Button>
  );
}

export function ToolBar(): ReactNode {
  const editor = useEditor();
  const { hand, layout, mirror } = editor;
  const { tool: chosen } = useHand('tool');
  const isByPointer = useRef(false);
  return (
    <div className="toolbar map-tools">
      <div className="row tools" role="group" aria-label="Tools">
        {keysOf(TOOLS).map((tool) => (
          <IconButton
            key={tool}
            icon={TOOLS[tool].Icon}
            label={`${TOOLS[tool].title} (${TOOLS[tool].key})`}
            aria-pressed={tool === chosen}
            onClick={() => takeTool(editor, tool)}
          />
        ))}
      </div>
      <select
        aria-label="Symmetry"
        title="Symmetry (M)"
        value={mirror.symmetry}
        onPointerDown={() => (isByPointer.current = true)}
        onKeyDown={() => (isByPointer.current = false)}
        onChange={({ target }) => {
          hand.setState({ symmetry: target.value as Symmetry });
          if (isByPointer.current) focusBoard();
        }}
      >
        {keysOf(SYMMETRIES).map((symmetry) => (
          <option key={symmetry} value={symmetry} disabled={!suits(symmetry, layout)}>
            {SYMMETRIES[symmetry]}
            {suits(symmetry, layout) ? '' : ' (square maps)'}
          </option>
        ))}
      </select>
      {mirror.symmetry !== 'none' && <BreakCount />}
      <span className="grow" />
      <IconButton icon={Keyboard} label="Keys (?)" onClick={showKeys} />
    </div>
  );
}
