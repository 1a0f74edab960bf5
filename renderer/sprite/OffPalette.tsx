import { Wand2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ColourRoles } from '../../app/edit/art/ramps.ts';
import { colourToHex } from '../../app/pure/colour.ts';
import { countOf } from '../../app/pure/wording.ts';
import type { SpriteView } from '../../app/workbench/art/sprite-view.ts';
import { RampChoices } from '../art/RampChoices.tsx';
import { guessedRoles } from '../art/first-choices.ts';
import { Chip } from '../palette/colours.tsx';
import { Button } from '../ui/Button.tsx';
import { Segmented } from '../ui/Segmented.tsx';

export type StrayDisplay = 'marked' | 'plain' | 'snapped';

interface OffPaletteProps {
  strays: SpriteView['strays'];
  ramps: SpriteView['ramps'];
  roles: ColourRoles;
  onRoles: (roles: ColourRoles) => void;
  display: StrayDisplay;
  onDisplay: (display: StrayDisplay) => void;
  onShowFrame: (frame: number) => void;
  onSnap: () => unknown;
}

export function OffPalette({
  strays,
  ramps,
  roles,
  onRoles,
  display,
  onDisplay,
  onShowFrame,
  onSnap,
}: OffPaletteProps): ReactNode {
  return (
    <section aria-label="Off-palette colours">
      <h2 className="caption error">{countOf(strays.length, 'colour')} not in the palette</h2>
      <p className="muted">
        The mod cannot be packed until they are replaced. Snapping gives each the nearest colour of the palette.
      </p>
      <ul className="strays">
        {strays.map(({ colour, frame }) => (
          <li key={colour}>
            <button className="row" title={`Show frame ${frame + 1}`} onClick={() => onShowFrame(frame)}>
              <Chip colour={colour} />
              <code>{colourToHex(colour)}</code>
              <span className="muted">in frame {frame + 1}</span>
            </button>
          </li>
        ))}
      </ul>
      <RampChoices ramps={ramps} roles={roles} onChange={onRoles} />
      {ramps.some(({ guess }) => guess !== 'fixed') && (
        <Button onClick={() => onRoles(guessedRoles(ramps))}>Guess which are army and skin</Button>
      )}
      <Segmented
        label="Show"
        options={{ marked: 'Highlight', plain: 'Before', snapped: 'After' }}
        value={display}
        onChange={onDisplay}
      />
      <Button variant="primary" icon={Wand2} onClick={onSnap}>
        Snap to the palette
      </Button>
    </section>
  );
}
