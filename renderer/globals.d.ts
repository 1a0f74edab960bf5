declare module '*.css';

interface Window {
  /** Only in the desktop app. */
  desktop?: import('../main/desktop/bridge.ts').DesktopBridge;
}
