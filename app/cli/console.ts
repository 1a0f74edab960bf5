import path from 'node:path';
import readline from 'node:readline/promises';
import type { LogEntry, Outcome } from '../play/players/live/outcome.ts';
import type { SandboxThread } from '../play/threads/sandbox-thread.ts';
import type { Host } from '../support/host.ts';
import { frameText } from '../workflows/test-reporters.ts';
import { readConsoleHistory, saveConsoleHistory } from './console-history.ts';
import { displayPath } from './print-findings.ts';
import { paint, print, printAside, printable } from './terminal.ts';

const MOST_REMEMBERED = 500;

const WELCOME = `Type Lua. "match" is the match, and Tab completes. Ctrl+D leaves. For example:
  id = match:spawn("soldier", 0, 2, 2)
  match:order(id, "wait", { moveTo = { x = 3, y = 2 } })
  match:endTurn()`;

/** Passes Lua to a table, and prints what comes of it. */
export class LuaConsole {
  hasFailed = false;
  /** The lines of an entry that is not yet complete. */
  private begun = '';

  constructor(
    private readonly thread: SandboxThread,
    private readonly root: string,
    private readonly host: Host,
  ) {}

  async enter(code: string, source?: string): Promise<Outcome> {
    const outcome = await this.thread.call('enter', code, source);
    this.show(outcome);
    return outcome;
  }

  async runScript(code: string, name: string): Promise<void> {
    await this.enter(code, name);
    await this.showBoard();
  }

  async readPipe(): Promise<void> {
    for await (const line of readline.createInterface({ input: process.stdin }))
      await this.takeLine(line.replace(/^\ufeff/, ''));
    if (this.begun !== '') await this.enter(this.begun);
    await this.showBoard();
  }

  async converse(): Promise<void> {
    let lines = readConsoleHistory(this.host);
    await this.showBoard();
    print(paint('dim', WELCOME));
    const terminal = readline.createInterface({
      input: process.stdin,
      output: process.stdout,
      history: lines,
      historySize: MOST_REMEMBERED,
      completer: async (line: string): Promise<[string[], string]> => {
        const { word, names } = await this.thread.call('complete', line);
        return [names, word];
      },
    });
    // As in a shell, Ctrl+C gives up what is being typed. With nothing typed, it leaves.
    terminal.on('SIGINT', () => {
      if (terminal.line === '' && this.begun === '') terminal.close();
      else {
        this.begun = '';
        terminal.write(null, { ctrl: true, name: 'e' });
        terminal.write(null, { ctrl: true, name: 'u' });
        terminal.setPrompt('> ');
        terminal.prompt();
      }
    });
    terminal.on('history', (history) => (lines = history)).prompt();
    for await (const line of terminal) {
      if (await this.takeLine(line)) await this.showBoard();
      terminal.setPrompt(this.begun === '' ? '> ' : '>> ');
      if (!process.stdin.isPaused()) terminal.prompt();
    }
    saveConsoleHistory(this.host, lines);
  }

  /** Whether the board has changed. */
  private async takeLine(line: string): Promise<boolean> {
    const code = this.begun + line;
    const outcome = await this.thread.call('enter', code);
    this.begun = outcome.isUnfinished ? `${code}\n` : '';
    if (!outcome.isUnfinished) this.show(outcome);
    return outcome.hasChangedBoard;
  }

  private async showBoard(): Promise<void> {
    if ((await this.thread.call('textBoard')) === undefined && !this.hasFailed) await this.enter('Match.new()');
    print(...((await this.thread.call('textBoard'))?.split('\n').map(printable) ?? []));
  }

  private show({ log, hasFailed }: Outcome): void {
    this.hasFailed ||= hasFailed && !log.some(({ kind }) => kind === 'inconclusive' || kind === 'timeout');
    for (const entry of log) this.showEntry(entry);
  }

  private showEntry({ kind, text, place, stack = [] }: LogEntry): void {
    const lines = text.split('\n').map(printable);
    const file = place && (kind === 'refusal' ? printable(place.file) : displayPath(path.join(this.root, place.file)));
    const where = place ? `${file ?? ''}:${place.line}: ` : '';
    const note = (words: string): void => printAside(`${where}${paint('cyan', 'note', process.stderr)}: ${words}`);
    if (kind === 'print' || kind === 'result') print(...lines);
    else if (kind === 'inconclusive')
      note(`The sandbox lacks ${lines.join(' ')}. If the game's folder is not named, try --game-dir.`);
    else if (kind === 'timeout') note(`It was stopped and taken back: ${text}. That says nothing against the mod.`);
    else if (kind === 'error' || kind === 'refusal' || kind === 'warning') {
      const label = kind === 'warning' ? paint('yellow', kind, process.stderr) : paint('red', 'error', process.stderr);
      printAside(
        `${where}${label}: ${lines.join('\n')}`,
        ...stack.map((frame) => `    at ${printable(frameText(frame))}`),
      );
    } else print(...lines.map((line) => paint('dim', `  ${kind === 'play' ? '' : `${kind}: `}${line}`)));
  }
}
