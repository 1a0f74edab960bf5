import { type ReactNode, useState } from 'react';
import { Button } from '../ui/Button.tsx';
import { useWorkspace } from '../workspace/hooks.ts';

interface ColourFieldProps {
  path: string | undefined;
  row: number;
  column: number;
  /** As "#rrggbb", or with alpha. */
  colour: string;
}

/** Changes one colour of the palette, and with it every sprite that is drawn in it. */
export function ColourField({ colour: before, ...place }: ColourFieldProps): ReactNode {
  const workspace = useWorkspace();
  const [colour, setColour] = useState(before);
  const isColour = /^#[\da-f]{6}([\da-f]{2})?$/i.test(colour);
  const change = async (): Promise<void> => {
    const { paths } = await workspace.changes.apply({ type: 'setPaletteColour', ...place, colour });
    const copy = place.path === undefined && paths.find((path) => path.includes('/palettes/'));
    if (copy) workspace.show({ path: copy });
  };
  return (
    <form
      className="colour-field row"
      onSubmit={(event) => {
        event.preventDefault();
        void change();
      }}
    >
      <input
        type="color"
        aria-label="Pick the colour"
        value={(isColour ? colour : before).slice(0, 7)}
        onChange={({ target }) => setColour(target.value + before.slice(7))}
      />
      <input
        className="mono grow"
        aria-label="The colour"
        spellCheck={false}
        value={colour}
        onChange={({ target }) => setColour(target.value)}
      />
      <Button type="submit" disabled={!isColour || colour === before}>
        Change
      </Button>
    </form>
  );
}
