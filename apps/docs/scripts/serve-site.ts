import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

export const DIST = fileURLToPath(new URL('../dist', import.meta.url));

export const readBase = (): string =>
  /href="([^"]*\/)assets\//.exec(readFileSync(`${DIST}/index.html`, 'utf8'))![1]!;

/** Serves the built site on loopback, under the base path that it was built for and nowhere else. */
export async function serveSite(): Promise<{ url: string; close(): void }> {
  const base = readBase();
  const serveFile = sirv(DIST);
  const server = createServer((request, response) => {
    if (!request.url!.startsWith(base)) return void response.writeHead(404).end();
    request.url = request.url!.slice(base.length - 1);
    serveFile(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () => server.close().closeAllConnections(),
  };
}
