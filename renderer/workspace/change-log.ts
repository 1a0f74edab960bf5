import type { OutputOf } from '../../main/api/contract.ts';
import type { ChangeRequest } from '../../main/api/change-requests.ts';
import { call } from '../api/client.ts';
import { toast } from '../ui/Toasts.tsx';
import type { Workspace } from './workspace.ts';

/** Changes to the mod's files other than typing, with an undo and redo of their own. */
export class ChangeLog {
  private readonly stacks: Record<'undo' | 'redo', string[]> = { undo: [], redo: [] };

  constructor(private readonly workspace: Workspace) {}

  /** `key` is that of the preview, if one was shown. */
  async apply(request: ChangeRequest, key?: string): Promise<OutputOf<'apply'>> {
    const { mod, documents } = this.workspace;
    const applied = await documents.inStep(() => call('apply', { mod, request, key }));
    const { id } = applied;
    if (id !== undefined) {
      this.stacks.undo.push(id);
      this.stacks.redo = [];
      toast({ message: applied.title, action: { label: 'Undo', run: () => this.revert(id) } });
    }
    await this.follow(applied.moves);
    return applied;
  }

  async step(direction: 'undo' | 'redo'): Promise<void> {
    const id = this.stacks[direction].at(-1);
    if (id !== undefined) await this.revert(id, direction);
  }

  async revert(id: string, direction: 'undo' | 'redo' = 'undo'): Promise<void> {
    const { mod, documents } = this.workspace;
    this.stacks[direction] = this.stacks[direction].filter((other) => other !== id);
    const reverted = await documents.inStep(() => call('undo', { mod, id }));
    if (reverted.id !== undefined) this.stacks[direction === 'undo' ? 'redo' : 'undo'].push(reverted.id);
    toast({ message: reverted.title });
    await this.follow(reverted.moves);
  }

  private async follow(moves: OutputOf<'apply'>['moves']): Promise<void> {
    for (const { from, to } of moves) this.workspace.tabs.change(from, { id: to });
    await this.workspace.refreshViews();
  }
}
