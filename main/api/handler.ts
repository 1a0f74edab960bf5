import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { type Context, Hono } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import * as z from 'zod';
import { namesIn } from '../../app/support/files.ts';
import { JsonText, isRecord, parseJson } from '../../app/support/json.ts';
import { PRODUCT_ROOT } from '../../app/support/product.ts';
import { asUserError } from '../../app/support/system-error.ts';
import { describeFailure } from '../../app/workbench/failure.ts';
import type { Workbench } from '../../app/workbench/workbench.ts';
import { IMAGE_PROCEDURES, PROCEDURES, type ProcedureName } from './contract.ts';
import type { Content } from './procedure.ts';

export type Handler = (request: Request) => Response | Promise<Response>;

const RENDERER = path.join(PRODUCT_ROOT, 'dist', 'renderer');

/** The code editor and React Aria add style sheets of their own, which is what the nonce is for. */
function contentSecurityPolicy(nonce: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' data:",
    "font-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

function isContent(result: unknown): result is Content {
  return isRecord(result) && 'bytes' in result && typeof result.type === 'string';
}

function send({ type, bytes }: Content, cache = 'no-store'): Response {
  return new Response(bytes as Uint8Array<ArrayBuffer> | string, {
    headers: { 'Content-Type': type, 'Cache-Control': cache },
  });
}

/** The whole app as one function from a request to a response. It opens no port: its hosts decide who may ask. */
export function createHandler(workbench: Workbench): Handler {
  const nonce = randomBytes(16).toString('hex');
  const app = new Hono();
  const refuse = (c: Context, status: 400 | 404, message: string): Response =>
    c.json({ error: { message, hint: 'Reload the window.' } }, status);

  app.use(async (c, next) => {
    await next();
    c.header('Content-Security-Policy', contentSecurityPolicy(nonce));
    c.header('X-Content-Type-Options', 'nosniff');
    c.header('Referrer-Policy', 'same-origin');
    c.header('Cross-Origin-Resource-Policy', 'same-origin');
  });

  app.post('/api/:name', async (c) => {
    const name = c.req.param('name');
    if (!Object.hasOwn(PROCEDURES, name)) return c.notFound();
    const result = await PROCEDURES[name as ProcedureName].run(workbench, parseJson(await c.req.text()));
    if (isContent(result)) return send(result);
    return send({
      type: 'application/json',
      bytes: result instanceof JsonText ? result.text : JSON.stringify(result ?? null),
    });
  });

  // An image's address holds its version, so it never goes stale.
  for (const name of IMAGE_PROCEDURES)
    app.get(`/api/${name}`, async (c) =>
      send(await PROCEDURES[name].run(workbench, c.req.query()), 'private, max-age=86400'),
    );

  app.get('/', () =>
    send({
      type: 'text/html; charset=utf-8',
      bytes: fs.readFileSync(path.join(RENDERER, 'index.html'), 'utf8').replace('{nonce}', nonce),
    }),
  );

  app.get('/static/:name', (c) => {
    const name = namesIn(RENDERER).find((known) => known === c.req.param('name') && known !== 'index.html');
    return name
      ? send({ type: getMimeType(name) ?? 'text/plain', bytes: fs.readFileSync(path.join(RENDERER, name)) })
      : c.notFound();
  });

  app.notFound((c) => refuse(c, 404, 'There is nothing at this address.'));

  app.onError((error, c) => {
    if (error instanceof z.ZodError) return refuse(c, 400, `The request is not valid. ${z.prettifyError(error)}`);
    if (!asUserError(error)) console.error(error);
    return c.json({ error: describeFailure(error) }, asUserError(error) ? 422 : 500);
  });

  return (request) => app.fetch(request);
}
