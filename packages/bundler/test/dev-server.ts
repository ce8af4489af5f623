import { expect, onTestFinished } from 'vitest';
import { PATIENCE } from './app';

export const PAGE = {
  'index.html':
    '<p style="color: var(--color-text)"></p><script type="module" src="/main.js"></script>',
};

/** Starts a Vite dev server, and opens its page. Both close when the test ends. */
export async function visit(createServer, config, newPage) {
  const server = await createServer({ ...config, server: { host: '127.0.0.1', port: 0 } });
  await server.listen();
  const page = await newPage();
  onTestFinished(async () => {
    await page.close();
    await server.close();
  });
  const connected = page.waitForEvent('console', (message) => message.text().includes('connected'));
  await page.goto(server.resolvedUrls.local[0]);
  await connected;
  // The page may be in the middle of a reload.
  const poll = (read) => expect.poll(() => page.evaluate(read).catch(() => undefined), PATIENCE);
  return { page, poll };
}

export const colour = () => getComputedStyle(document.querySelector('p')).color;

export const overlay = () => document.querySelector('vite-error-overlay')?.shadowRoot.textContent;
