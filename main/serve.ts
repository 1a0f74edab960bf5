import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import type { Environment } from '../app/mod/environment.ts';
import { digest } from '../app/support/digest.ts';
import { hasCode } from '../app/support/system-error.ts';
import { UserError } from '../app/support/user-error.ts';
import { Engine } from './engine/engine.ts';

const LOOPBACK = '127.0.0.1';

export interface BrowserHost {
  /** With the token. */
  url: string;
  close: () => Promise<void>;
}

/** Why a request may not reach the app. Any web page can send requests to loopback, or point its own name there. */
function refusal({ headers, url }: Request, port: number, token: string): Response | undefined {
  const host = headers.get('Host') ?? '';
  const origin = headers.get('Origin');
  if (
    ![`${LOOPBACK}:${port}`, `localhost:${port}`].includes(host) ||
    (origin !== null && origin !== `http://${host}`)
  ) {
    return new Response('Groovebench answers only its own page.', { status: 403 });
  }
  const { pathname, searchParams } = new URL(url);
  const given = headers.get('Authorization')?.replace(/^Bearer /, '') ?? searchParams.get('token') ?? '';
  // The app's own scripts and styles are no secret.
  if (/^\/static\/[\w.-]+$/.test(pathname) || timingSafeEqual(Buffer.from(digest(given)), Buffer.from(digest(token))))
    return undefined;
  return new Response('Open the address that "groovebench ui" printed, with its token.', { status: 401 });
}

/** Mounts the app on loopback, for a browser. Port 0 is any free one. */
export async function serve(environment: Environment, wantedPort = 0): Promise<BrowserHost> {
  const token = randomBytes(24).toString('base64url');
  const server = createServer().listen(wantedPort, LOOPBACK);
  await once(server, 'listening').catch((error: unknown) => {
    throw hasCode(error, 'EADDRINUSE', 'EACCES')
      ? new UserError(`Port ${wantedPort} is in use, or not allowed.`, 'Choose another, or leave out --port.')
      : error;
  });
  const { port } = server.address() as AddressInfo;
  const engine = new Engine(environment);
  const listener = getRequestListener((request) => refusal(request, port, token) ?? engine.fetch(request), {
    overrideGlobalObjects: false,
  });
  server.on('request', (request, response) => void listener(request, response));
  return {
    url: `http://${LOOPBACK}:${port}/?token=${token}`,
    async close() {
      server.close().closeAllConnections();
      await engine.stop();
    },
  };
}
