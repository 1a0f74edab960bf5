import { ArrowRight, Wand2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SpriteView } from '../../app/workbench/art/sprite-view.ts';
import { Chip, hexOf } from '../palette/colours.tsx';
import { countOf } from '../text.ts';
import { Button } from '../ui/Button.tsx';
import { Segmented } from '../ui/Segmented.tsx';

export type StrayDisplay = 'marked' | 'plain' | 'snapped';

interface OffPaletteProps {
  strays: SpriteView['strays'];
  display: StrayDisplay;
  onDisplay: (display: StrayDisplay) => void;
  onShowFrame: (frame: number) => void;
  onSnap: () => unknown;
}

export function OffPalette({ strays, display, onDisplay, onShowFrame, onSnap }: OffPaletteProps): ReactNode {
  return (
    <section aria-label="Off-palette colours">
      <h2 className="caption error">{countOf(strays.length, 'colour')} off the palette</h2>
      <p className="muted">The mod cannot be packed until they are replaced.</p>
      <ul className="strays">
        {strays.map(({ colour, nearest, frame }) => (
          <li key={colour}>
            <button className="row" title={`Show frame ${frame + 1}`} onClick={() => onShowFrame(frame)}>
              <Chip colour={colour} />
              <code>{hexOf(colour)}</code>
              <ArrowRight className="muted" />
              <Chip colour={nearest} />
              <code>{nearest ? hexOf(nearest) : 'clear'}</code>
            </button>
          </li>
        ))}
      </ul>
      <Segmented
        label="Show"
        options={{ marked: 'Mark', plain: 'Before', snapped: 'After' }}
        value={display}
        onChange={onDisplay}
      />
      <Button variant="primary" icon={Wand2} onClick={onSnap}>
        Snap to the palette
      </Button>
    </section>
  );
}
