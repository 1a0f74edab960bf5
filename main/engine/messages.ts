export interface Message {
  id: number;
  headers: [string, string][];
  body: ArrayBuffer;
}

export type RequestMessage = Message & { method: string; url: string };
export type ResponseMessage = Message & { status: number };
