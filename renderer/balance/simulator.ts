import { createStore } from 'zustand';
import type { SimulationRequest } from '../../app/workbench/balance/simulations.ts';
import { call } from '../api/client.ts';
import type { Documents } from '../documents/documents.ts';
import { BALANCE_TAB } from '../tools/tool-tabs.ts';
import type { Tabs } from '../workspace/tabs.ts';

interface SimulatorState {
  /** The part of the Balance view that is shown. */
  view: 'damage' | 'tags' | 'fairness';
  /** The run that it shows, unless that is the newest. */
  run?: number;
}

/** The window's side of simulations. The engine keeps their results. */
export class Simulator {
  readonly store = createStore<SimulatorState>(() => ({ view: 'damage' }));

  constructor(private readonly workspace: { mod: string; tabs: Tabs; documents: Documents }) {}

  /** Saves all first, since the matches are played on what is saved. */
  async start(request: SimulationRequest): Promise<void> {
    const { mod, documents } = this.workspace;
    await documents.save();
    await call('simulate', { mod, ...request });
    this.store.setState({ run: undefined });
  }

  /** With a `name`, only about that unit, commander or map. */
  async playMore(run: number, name?: string): Promise<void> {
    await call('simulateMore', { mod: this.workspace.mod, run, name });
  }

  /** By its name or its file. The results come in the Balance view. */
  async judgeMap(map: string): Promise<void> {
    await this.start({ units: [], commanders: [], maps: [map] });
    this.show();
  }

  async stop(): Promise<void> {
    await call('stopSimulating', { mod: this.workspace.mod });
  }

  /** The newest run, in the Balance view. */
  show(): void {
    this.store.setState({ view: 'fairness', run: undefined });
    this.workspace.tabs.open(BALANCE_TAB);
  }
}
