// The desktop shell only wires Electron to `desktop/`, whose logic tests can reach.
import path from 'node:path';
import { BrowserWindow, Menu, app, dialog, ipcMain, nativeTheme, protocol, screen, session, shell } from 'electron';
import { makeFolder } from '../app/support/files.ts';
import { currentHost, userFolder } from '../app/support/host.ts';
import { PRODUCT_ROOT, VERSION } from '../app/support/product.ts';
import { describeFailure } from '../app/workbench/failure.ts';
import { modFragment } from './address.ts';
import { type Launch, environmentAfter, parseLaunch } from './desktop/arguments.ts';
import { CHANNELS, type MenuCommand } from './desktop/bridge.ts';
import { UNSENT_EDITS, settleBeforeClosing, within } from './desktop/closing.ts';
import { installCommand, keepCommandInstalled } from './desktop/command.ts';
import { saveOptionsFor } from './desktop/downloads.ts';
import { Log } from './desktop/log.ts';
import { type ShellActions, contextMenuTemplate, menuTemplate } from './desktop/menus.ts';
import { readWindowState, saveWindowState } from './desktop/window-state.ts';
import { Engine } from './engine/engine.ts';

const SCHEME = 'groovebench';
const host = currentHost();
const log = new Log(host);
const installation = { executable: process.execPath, root: PRODUCT_ROOT };

function createWindow(): BrowserWindow {
  const { maximized, ...bounds } = readWindowState(
    host,
    screen.getAllDisplays().map(({ workArea }) => workArea),
  );
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 900,
    minHeight: 560,
    icon: path.join(PRODUCT_ROOT, 'dist', 'renderer', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b1c22' : '#ffffff',
    webPreferences: {
      preload: path.join(PRODUCT_ROOT, 'dist', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (maximized) window.maximize();
  window.on('close', () => saveWindowState(host, { ...window.getNormalBounds(), maximized: window.isMaximized() }));
  window.on(
    'close',
    settleBeforeClosing(
      () => settle(window),
      () => window.close(),
    ),
  );
  window.webContents
    .on('will-navigate', (event) => event.preventDefault())
    // Here, to prevent the default is to unload after all.
    .on('will-prevent-unload', (event) => {
      if (dialog.showMessageBoxSync(window, UNSENT_EDITS) !== UNSENT_EDITS.cancelId) event.preventDefault();
    })
    .on('context-menu', (_, place) => {
      const template = contextMenuTemplate(place);
      if (template.length > 0) Menu.buildFromTemplate(template).popup({ window });
    })
    .on('console-message', ({ level, message }) => level === 'error' && log.write('page', message))
    .on('render-process-gone', (_, { reason }) => log.write('page', `gone: ${reason}`))
    .setWindowOpenHandler(() => ({ action: 'deny' }));
  return window;
}

/** Until the page has handed all its edits to the engine. */
function settle({ webContents }: BrowserWindow): Promise<unknown> {
  const settled = new Promise((resolve) => ipcMain.once(CHANNELS.settled, resolve));
  webContents.send(CHANNELS.settle);
  return within(settled);
}

function connectBridge(window: BrowserWindow): void {
  const { webContents } = window;
  const actions: ShellActions = {
    // A page may open a file picker only after a gesture, and a native menu gives it none.
    run: (id) => void webContents.executeJavaScript('0', true).then(() => webContents.send(CHANNELS.command, id)),
    showLog: () => shell.showItemInFolder(log.file),
    installCommand() {
      try {
        void dialog.showMessageBox(window, installCommand(installation, host));
      } catch (error) {
        const { message, hint } = describeFailure(error);
        dialog.showErrorBox(message, hint);
      }
    },
  };
  const setMenus = (commands: MenuCommand[]): void =>
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(commands, host.platform, actions)));
  setMenus([]);
  ipcMain.on(CHANNELS.setMenus, (_, commands: MenuCommand[]) => setMenus(commands));
  ipcMain.on(CHANNELS.reveal, (_, target: string) => shell.showItemInFolder(path.normalize(target)));
  ipcMain.handle(
    CHANNELS.chooseFolder,
    async (_, title: string) =>
      (await dialog.showOpenDialog(window, { title, properties: ['openDirectory', 'createDirectory'] })).filePaths[0],
  );
}

function guardSession(): void {
  session.defaultSession.setPermissionRequestHandler((_, permission, allow) =>
    allow(permission === 'clipboard-sanitized-write'),
  );
  session.defaultSession.on('will-download', (_, item) => {
    item.setSaveDialogOptions(saveOptionsFor(item.getFilename(), app.getPath('downloads')));
    item.once('done', (__, state) => {
      if (state === 'interrupted')
        dialog.showErrorBox(`${item.getSavePath()} was not saved.`, 'Check the folder and its drive, then try again.');
    });
  });
}

function run({ folder, ...options }: Launch): void {
  log.write('shell', `Groovebench ${VERSION}, Electron ${process.versions.electron}, ${host.platform}`);
  const engine = new Engine({ host, ...options }, (text) => log.write('engine', text));
  protocol.handle(SCHEME, (request) => engine.fetch(request));
  guardSession();
  const window = createWindow();
  // With a query of its own, an address loads anew even if only its fragment differs.
  const load = (fragment: string): Promise<void> => window.loadURL(`${SCHEME}://app/?at=${Date.now()}${fragment}`);
  connectBridge(window);
  void load(modFragment(folder));

  const show = async (other: Launch): Promise<void> => {
    if (window.isMinimized()) window.restore();
    window.focus();
    const changed = environmentAfter(engine.environment, other);
    if (changed) {
      await settle(window);
      await engine.restart(changed);
      await load(modFragment(other.folder) || new URL(window.webContents.getURL()).hash);
    } else if (other.folder !== undefined) window.webContents.send(CHANNELS.openMod, other.folder);
  };
  app.on('second-instance', (_, __, ___, other) => void show(other as Launch));
  app.on('open-file', (_, file) => void show({ folder: file }));
  app.on('window-all-closed', () => void engine.stop().then(() => app.quit()));
  if (app.isPackaged) keepCommandInstalled(installation, host);
}

process.on('uncaughtExceptionMonitor', (error) => log.write('shell', error.stack ?? error.message));
process.on('unhandledRejection', (reason) => log.write('shell', String(reason)));

// Run from a checkout, the first argument is the app's own folder.
const args = process.argv.slice(1);
const ownFolder = app.isPackaged ? -1 : args.findIndex((arg) => !arg.startsWith('-'));
const launch = parseLaunch(
  args.filter((_, index) => index !== ownFolder),
  // The portable exe starts us in its temporary folder.
  process.env.PORTABLE_EXECUTABLE_DIR ?? process.cwd(),
);

const browserData = path.join(userFolder(host, 'cache'), 'desktop');
makeFolder(browserData);
app.setPath('userData', browserData);
if (app.requestSingleInstanceLock(launch)) {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  // macOS names a folder that was dropped on the icon by this event, before the app is ready.
  app.once('open-file', (_, file) => (launch.folder = file));
  void app.whenReady().then(() => run(launch));
} else {
  app.quit();
}
