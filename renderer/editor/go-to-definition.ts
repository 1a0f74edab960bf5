import type { EditorState } from '@codemirror/state';
import type { Explanation } from '../../app/workbench/language/assistant.ts';
import type { Location } from '../../app/workbench/location.ts';
import { call } from '../api/client.ts';
import { BASE_GAME_TAB, REFERENCE_TAB, isBrowsedKind } from '../tools/tool-tabs.ts';
import { toast } from '../ui/Toasts.tsx';
import type { Tabs } from '../workspace/tabs.ts';
import { gameScriptTab } from './game-script-tab.ts';

/** What an editor needs of the window around it. */
export interface EditorHost {
  mod: string;
  tabs: Tabs;
  show(location: Location, options: { mode: 'text' }): void;
}

const TRIGGER_GROUPS: Record<string, string | undefined> = {
  triggerAction: 'Trigger actions',
  triggerCondition: 'Trigger conditions',
};

export function explainAt(
  { mod }: EditorHost,
  path: string,
  state: EditorState,
  offset = state.selection.main.head,
): Promise<Explanation | null> {
  return call('explain', { mod, path, text: state.doc.toString(), offset });
}

/** In its script if the game's folder is known, or else in the view that lists it. Says whether there was a place. */
async function showInGame(
  { mod, tabs }: EditorHost,
  { kind, name, member }: NonNullable<Explanation['inGame']>,
): Promise<boolean> {
  if (isBrowsedKind(kind)) {
    tabs.open(BASE_GAME_TAB, { entry: { group: kind, name } });
    return true;
  }
  const script = kind === 'script' && (await call('gameScript', { mod, module: name, member }));
  if (script) {
    tabs.open(gameScriptTab(name), { span: script.span });
    return true;
  }
  const entry = kind === 'script' ? { group: name, name: member } : { group: TRIGGER_GROUPS[kind] ?? '', name };
  const isListed = (await call('reference', { mod })).some(
    (item) => item.group === entry.group && item.name === (entry.name ?? item.name),
  );
  if (isListed) tabs.open(REFERENCE_TAB, { entry });
  return isListed;
}

export async function goToDefinition(
  host: EditorHost,
  path: string,
  state: EditorState,
  offset?: number,
): Promise<void> {
  const found = await explainAt(host, path, state, offset);
  if (!found)
    toast({ severity: 'info', message: 'Put the cursor on the name of a function, an id or an asset first.' });
  else if (found.definition) host.show(found.definition, { mode: 'text' });
  else if (found.symbol && !found.inGame)
    toast({
      severity: 'warning',
      message: `${found.title} was not found in this mod, nor in what is known of the game.`,
    });
  else if (!found.inGame || !(await showInGame(host, found.inGame)))
    toast({
      severity: 'info',
      message: `${found.title} is the game's own, and has no file to open.`,
      hint: found.body,
    });
}
