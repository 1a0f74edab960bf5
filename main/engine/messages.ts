import type { Environment } from '../../app/mod/open-mod.ts';

export interface EngineOptions {
  environment: Environment;
  /** Native sharp crashes inside Electron on Linux (electron/electron#46323). */
  avoidNativeSharp?: boolean;
}

export interface Message {
  id: number;
  headers: [string, string][];
  body: ArrayBuffer;
}

export type RequestMessage = Message & { method: string; url: string };
export type ResponseMessage = Message & { status: number };
