import { FileAudio } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { AddKind, VerbOptions } from '../../app/edit/scaffold/request.ts';
import { isTextMap, withoutExtension } from '../../app/pure/mod-paths.ts';
import { withArticle } from '../../app/pure/wording.ts';
import type { ChangeRequest } from '../../main/api/change-requests.ts';
import { call } from '../api/client.ts';
import { SOUND_FILES, chooseUploads } from '../api/transfer.ts';
import { Button } from '../ui/Button.tsx';
import type { Close } from '../ui/overlays.tsx';
import { usePlayerNames } from '../workspace/player-names.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { type Applied, ChangeDialog, showInMod } from './ChangeDialog.tsx';
import { NameChoice, VerbFields } from './VerbFields.tsx';
import { idFrom } from './id-from.ts';

type Request = Extract<ChangeRequest, { type: 'add' }>;

/** What each is called, the section in which its main entry is, and what it is to someone who has not made one. */
export const ADDABLE: Record<AddKind, { title: string; section: string; about: string }> = {
  unit: {
    title: 'Unit',
    section: 'unitClasses',
    about: 'A unit that can be recruited and can fight. Its page opens next, for its art, stats and damage.',
  },
  commander: {
    title: 'Commander',
    section: 'commanders',
    about: 'A leader for an army, with portraits and a groove: the special move that charges up during a match.',
  },
  battle: {
    title: 'Battle Animation',
    section: 'unitClasses',
    about: 'The close-up that plays when a unit fights. It starts as a placeholder for you to draw over.',
  },
  faction: { title: 'Faction', section: 'factions', about: 'An army with its own name and colours, like Cherrystone.' },
  verb: { title: 'Verb', section: 'verbs', about: "An order in a unit's menu, like Attack or Capture." },
  trigger: {
    title: 'Trigger',
    section: 'triggers',
    about: 'A rule for every map: when something happens, do something. It needs no script.',
  },
  action: {
    title: 'Trigger Action',
    section: 'triggerActions',
    about: 'A new thing for triggers to do, written in Lua.',
  },
  condition: {
    title: 'Trigger Condition',
    section: 'triggerConditions',
    about: 'A new thing for triggers to check, written in Lua.',
  },
  map: { title: 'Map', section: '', about: 'A skirmish map for two players. It opens on the board, for you to paint.' },
  terrain: { title: 'Terrain', section: 'terrains', about: 'A kind of tile, like a forest or a road.' },
  biome: { title: 'Biome', section: 'biomes', about: "A look for a whole map. It starts with the game's tiles." },
  sound: { title: 'Sound', section: 'cutscene_sfx', about: 'A sound effect for scripts and cutscenes to play.' },
  music: { title: 'Music', section: 'music', about: 'A track for maps and cutscenes.' },
};

const DEFAULT_VERB: Required<VerbOptions> = {
  effect: 'heal',
  targets: 'allies',
  range: 1,
  cost: 0,
  amount: 20,
  spawns: 'soldier',
};

function AddDialog({
  kind,
  given,
  close,
  onId,
}: {
  kind: AddKind;
  given: Partial<Request>;
  close: Close<Applied>;
  onId: (id: string) => void;
}): ReactNode {
  const [fields, setFields] = useState<Partial<Request>>({
    faction: kind === 'commander' && !given.from ? 'cherrystone' : undefined,
    ...given,
  });
  const [verb, setVerb] = useState(kind === 'commander' ? { ...DEFAULT_VERB, range: 2, amount: 50 } : DEFAULT_VERB);
  const set = (changed: Partial<Request>): void => setFields({ ...fields, ...changed });
  const id = fields.id ?? idFrom(fields.name ?? '');
  const hasVerb = kind === 'verb' || (kind === 'commander' && !given.from);
  const chooseAudio = async (): Promise<void> => {
    const [audio] = await chooseUploads({ accept: SOUND_FILES });
    setFields((latest) => ({ name: audio && withoutExtension(audio.name), ...latest, audio }));
  };
  const names = usePlayerNames();
  const thing = kind === 'music' ? kind : withArticle(ADDABLE[kind].title.toLowerCase());
  const done: Close<Applied> = (applied) => {
    onId(id);
    close(applied);
  };
  return (
    <ChangeDialog
      title={
        given.from ? `Copy ${names.of(kind === 'commander' ? kind : 'unitClass', given.from).name}` : `Add ${thing}`
      }
      folds="files"
      action="Add"
      close={done}
      request={id === '' ? undefined : { ...fields, ...(hasVerb && verb), type: 'add', kind, id }}
    >
      {!given.from && <p className="muted prose">{ADDABLE[kind].about}</p>}
      {kind === 'battle' ? (
        <NameChoice
          label="For"
          kind="unitClass"
          none="Choose a unit"
          value={fields.id}
          onChange={(unit) => set({ id: unit })}
        />
      ) : (
        <div className="pair-of">
          <label className="labelled">
            Name
            <input value={fields.name ?? ''} onChange={({ target }) => set({ name: target.value })} />
          </label>
          <label className="labelled">
            Id
            <input
              title="What files and scripts call it. Players see the name."
              className="mono"
              value={id}
              spellCheck={false}
              onChange={({ target }) => set({ id: target.value })}
            />
          </label>
        </div>
      )}
      {kind === 'unit' && (
        <NameChoice
          label="Start from"
          kind="unitClass"
          none="A new unit with placeholder art"
          value={fields.from}
          onChange={(chosen) => set({ from: chosen })}
        />
      )}
      {kind === 'commander' && hasVerb && (
        <NameChoice label="Faction" kind="faction" value={fields.faction} onChange={(faction) => set({ faction })} />
      )}
      {kind === 'verb' && (
        <NameChoice
          label="Give it to"
          kind="unitClass"
          none="No unit yet"
          value={fields.unit}
          onChange={(unit) => set({ unit })}
        />
      )}
      {kind === 'commander' && hasVerb && <h3>Groove</h3>}
      {hasVerb && <VerbFields verb={verb} onChange={(changed) => setVerb({ ...verb, ...changed })} />}
      {(kind === 'sound' || kind === 'music') && (
        <>
          <Button icon={FileAudio} onClick={chooseAudio}>
            Choose a WAV, MP3, FLAC or Ogg…
          </Button>
          <p className="muted prose">
            {fields.audio
              ? `${fields.audio.name} is converted to what the game plays.`
              : 'Without one, it gets a placeholder chime.'}
          </p>
        </>
      )}
    </ChangeDialog>
  );
}

/** Opens the last entry of a section that has this id. */
export async function showEntry(workspace: Workspace, section: string, id: string): Promise<void> {
  const entry = (await call('overview', { mod: workspace.mod })).entries.findLast(
    (other) => other.section === section && other.label === id,
  );
  if (entry) workspace.showEntry(entry, { mode: 'form' });
}

/** What is added then opens, unless it was asked for as a part of the `given` unit. */
export async function showAddDialog(workspace: Workspace, kind: AddKind, given: Partial<Request> = {}): Promise<void> {
  let id = '';
  const applied = await showInMod<Applied>(workspace, (close) => (
    <AddDialog kind={kind} given={given} close={close} onId={(chosen) => (id = chosen)} />
  ));
  const map = applied?.paths.find(isTextMap);
  if (map !== undefined) workspace.show({ path: map });
  else if (applied && given.unit === undefined) await showEntry(workspace, ADDABLE[kind].section, id);
}
