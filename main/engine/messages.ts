export interface Message {
  id: number;
  headers: [string, string][];
  body: ArrayBuffer;
}

export type RequestMessage = Message & { method: string; url: string };
export type ResponseMessage = Message & { status: number };

/** Asks the engine to finish what it is writing, and end. */
export const STOP = 'stop';
