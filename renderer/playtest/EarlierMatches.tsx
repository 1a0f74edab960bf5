import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { countOf } from '../../app/pure/wording.ts';
import { Button } from '../ui/Button.tsx';
import { showMenu } from '../ui/Menu.tsx';
import { useWorkspace } from '../workspace/hooks.ts';

/** The way back to the matches that a newer one took the board from. */
export function EarlierMatches(): ReactNode {
  const { playtest } = useWorkspace();
  const earlier = useStore(playtest.store, (state) => state.earlier);
  const items = earlier.map((match, index) => ({
    title: `${index + 1}. ${match.title}`,
    keys: countOf(match.steps.length, 'step'),
    run: () => playtest.resume(match),
  }));
  return (
    items.length > 0 && (
      <Button
        className="shrinks"
        title="Earlier matches"
        icon={History}
        onClick={({ currentTarget }) => showMenu(currentTarget, items)}
      >
        Earlier matches
      </Button>
    )
  );
}
