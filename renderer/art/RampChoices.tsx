import './art.css';
import { ArrowRight, ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ColourRole, ColourRoles, Ramp, Shade } from '../../app/edit/art/ramps.ts';
import { type Colour, colourToHex } from '../../app/pure/colour.ts';
import { Chip } from '../palette/colours.tsx';
import { IconButton } from '../ui/Button.tsx';
import { Segmented } from '../ui/Segmented.tsx';

const ROLES: Record<ColourRole, string> = { army: 'Army', skin: 'Skin', fixed: 'Fixed', clear: 'Clear' };
const MOST_CHIPS = 6;
const MOST_ROWS = 40;

function roleOf({ colour, role }: Shade, roles: ColourRoles): ColourRole {
  return roles[colourToHex(colour)] ?? role ?? 'fixed';
}

function rolesFor(shades: readonly Shade[], role: ColourRole): ColourRoles {
  return Object.fromEntries(shades.map(({ colour }) => [colourToHex(colour), role]));
}

/** What each colour becomes, and then what `shown` makes of that. */
export function swapsOfRoles(
  ramps: readonly Ramp[],
  roles: ColourRoles,
  shown?: ReadonlyMap<Colour, Colour>,
): Map<Colour, Colour> {
  const written = ramps
    .flatMap(({ shades }) => shades)
    .map((shade) => [shade.colour, shade.as[roleOf(shade, roles)]] as const);
  return new Map([...(shown ?? []), ...written.map(([from, to]) => [from, shown?.get(to) ?? to] as const)]);
}

interface ChoiceProps {
  roles: ColourRoles;
  onChange: (roles: ColourRoles) => void;
}

function Choice({
  shades,
  roles,
  onChange,
  children,
}: ChoiceProps & { shades: Shade[]; children?: ReactNode }): ReactNode {
  const chips = shades.filter((_, index) => index % Math.ceil(shades.length / MOST_CHIPS) === 0);
  const [role, another] = new Set(shades.map((shade) => roleOf(shade, roles)));
  return (
    <div className="ramp">
      <div className="chips row">
        {chips.map(({ colour }) => (
          <Chip key={colour} colour={colour} />
        ))}
        <ArrowRight className="muted" />
        {chips.map((shade) => (
          <Chip key={shade.colour} colour={shade.as[roleOf(shade, roles)]} />
        ))}
      </div>
      <div className="row">
        <Segmented
          label={chips.map(({ colour }) => colourToHex(colour)).join(' ')}
          options={ROLES}
          value={another ? undefined : role}
          onChange={(chosen) => onChange({ ...roles, ...rolesFor(shades, chosen) })}
        />
        {children}
      </div>
    </div>
  );
}

function RampChoice({ ramp: { shades }, ...choice }: ChoiceProps & { ramp: Ramp }): ReactNode {
  const [isSplit, setSplit] = useState(false);
  return (
    <li>
      <Choice shades={shades} {...choice}>
        <IconButton
          icon={ChevronRight}
          label="Choose for each of these shades"
          aria-expanded={isSplit}
          disabled={shades.length < 2}
          onClick={() => setSplit(!isSplit)}
        />
      </Choice>
      {isSplit && (
        <div className="shades">
          {shades.slice(0, MOST_ROWS).map((shade) => (
            <Choice key={shade.colour} shades={[shade]} {...choice} />
          ))}
        </div>
      )}
    </li>
  );
}

/** Army and skin colours change with the player and the unit. Fixed ones never do. */
export function RampChoices({ ramps, ...choice }: ChoiceProps & { ramps: readonly Ramp[] }): ReactNode {
  return (
    <ul className="ramps" aria-label="Colours">
      {ramps.map((ramp) => (
        <RampChoice key={ramp.shades[0]?.colour} ramp={ramp} {...choice} />
      ))}
    </ul>
  );
}
