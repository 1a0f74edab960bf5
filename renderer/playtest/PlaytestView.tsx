import './playtest.css';
import { Bot, FileCheck, FlaskConical, LoaderCircle, MapIcon, Play, Plus, RefreshCw } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useStore } from 'zustand';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';
import { showGameFolders } from '../home/GameFolders.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { prompt } from '../ui/Dialog.tsx';
import { Empty, Notice, Pending } from '../ui/Notice.tsx';
import { toast } from '../ui/Toasts.tsx';
import { useMod, useUnsaved, useWorkspace } from '../workspace/hooks.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { EarlierMatches } from './EarlierMatches.tsx';
import { Field } from './Field.tsx';
import { showNewMatch, startEmpty } from './NewMatch.tsx';
import { Panels } from './Panels.tsx';
import { TestResults } from './TestResults.tsx';

function saveAsTest(workspace: Workspace): Promise<undefined> {
  workspace.playtest.playback.pause();
  return prompt({
    title: 'Save as test',
    label: 'What it shows',
    action: 'Save',
    hint: 'The test plays these steps, and expects the units and the gold to end as they are now.',
    async run(name) {
      const [path] = (await workspace.changes.apply({ type: 'saveTest', name, steps: workspace.playtest.steps })).paths;
      if (path !== undefined) workspace.show({ path });
    },
  });
}

function saveAsMap(workspace: Workspace): Promise<undefined> {
  workspace.playtest.playback.pause();
  return prompt({
    title: 'Save as map',
    label: 'Name',
    action: 'Save',
    hint: 'The map starts as the board is now. It is packed with the mod, and you can go on painting it.',
    async run(name) {
      const { paths, notes } = await workspace.changes.apply({
        type: 'saveMap',
        name,
        steps: workspace.playtest.steps,
      });
      if (notes.length > 0) toast({ message: notes.map(({ message }) => message).join('\n') });
      if (paths[0] !== undefined) workspace.show({ path: paths[0] });
    },
  });
}

function Rules({ pieces: { rules, isVerified } }: { pieces: Pieces }): ReactNode {
  const hasUnsaved = useUnsaved().length > 0;
  const unverified = isVerified ? '' : ', unverified';
  return (
    <span className="grow muted ellipsis">
      {hasUnsaved ? (
        'Save your edits to play with them.'
      ) : rules === 'game' ? (
        `The game's own rules${unverified}`
      ) : (
        <button
          className="link"
          title="These stand in for the game's scripts. Choose the game's folder to play on its own."
          onClick={() => void showGameFolders()}
        >
          Built-in rules{unverified}
        </button>
      )}
    </span>
  );
}

function Toolbar({ pieces }: { pieces: Pieces }): ReactNode {
  const workspace = useWorkspace();
  const { playtest } = workspace;
  const { steps, board, isTesting } = useStore(playtest.store);
  return (
    <div className="toolbar playtest-bar">
      <Button icon={Plus} onClick={() => showNewMatch(playtest, pieces)}>
        New match
      </Button>
      <EarlierMatches />
      <IconButton
        icon={RefreshCw}
        label="Save and load the match as a player would, to see what gets lost"
        disabled={!board}
        onClick={() => playtest.enter({ type: 'reload' })}
      />
      <Rules pieces={pieces} />
      <Button
        className="shrinks"
        title="Save as map"
        icon={MapIcon}
        disabled={!board}
        onClick={() => saveAsMap(workspace)}
      >
        Save as map
      </Button>
      <Button
        className="shrinks"
        title="Save as test"
        icon={FileCheck}
        disabled={steps.length === 0}
        onClick={() => saveAsTest(workspace)}
      >
        Save as test
      </Button>
      <Button icon={FlaskConical} disabled={isTesting} onClick={() => playtest.test()}>
        Test
      </Button>
    </div>
  );
}

function WithoutBoard({ pieces }: { pieces: Pieces }): ReactNode {
  const { playtest } = useWorkspace();
  const { steps, isTesting, report } = useStore(playtest.store);
  const beside = steps.length > 0 ? <Panels pieces={pieces} /> : (isTesting || report) && <TestResults />;
  return (
    <div className="split grow">
      <Empty
        icon={Play}
        title={steps.length > 0 ? 'The match did not start. The log says why.' : 'Play the mod without the game'}
        hint="Put units on a board and give them orders, or press Test to have the mod played for you. Its scripts cannot reach your files, programs or network."
      >
        <Button variant="primary" onClick={() => startEmpty(playtest)}>
          Start on an empty board
        </Button>
        <Button icon={Bot} onClick={() => playtest.playAgainstComputer()}>
          Play against the computer
        </Button>
      </Empty>
      {beside && <div className="beside-board column">{beside}</div>}
    </div>
  );
}

function Starting(): ReactNode {
  return (
    <div className="empty" role="status">
      <LoaderCircle className="spin" />
      Starting…
    </div>
  );
}

export function PlaytestView(): ReactNode {
  const { playtest, store } = useWorkspace();
  const { data: pieces, error } = useMod('pieces', {});
  const board = useStore(playtest.store, (state) => state.board);
  const isStarting = useStore(playtest.store, (state) => state.isStarting);
  const diskRevision = useStore(store, ({ status }) => status?.diskRevision);
  useEffect(() => void playtest.replay(), [playtest, diskRevision, pieces?.rules]);
  if (!pieces) return <Pending error={error} />;
  return (
    <>
      <Toolbar pieces={pieces} />
      {pieces.fallback && (
        <Notice severity="warning" message={`The game's own rules are not used: ${pieces.fallback}.`}>
          <Button onClick={() => void showGameFolders()}>Choose the game's folder…</Button>
        </Notice>
      )}
      {isStarting ? <Starting /> : board ? <Field board={board} pieces={pieces} /> : <WithoutBoard pieces={pieces} />}
    </>
  );
}
