import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { scratch, writeFiles } from '#support/scratch';
import { loadConfig, watch } from '../src';
import { codes, listPlugin } from './list-plugin';

function start(cwd, config = { cwd, inputs: ['a.list'], plugins: [listPlugin] }) {
  const results = [];
  const watcher = watch(config, { onBuild: (result) => results.push(result) });
  onTestFinished(watcher.close);
  const summary = (result) => result.outputs[0]?.contents ?? codes(result).join();
  const builds = (text) =>
    vi.waitFor(() => expect(summary(results.at(-1))).toContain(text), { timeout: 60_000 });
  return { watcher, results, builds };
}

it('follows imports, as they come and go, and survives errors', async () => {
  const cwd = scratch({ 'a.list': 'a #111' });
  const { builds } = start(cwd);
  await builds('#111');
  writeFiles(cwd, { 'a.list': '+new/part' });
  await builds('file-not-found');
  writeFiles(cwd, { 'new/part': 'a #222' });
  await builds('#222');
  rmSync(join(cwd, 'new'), { recursive: true });
  await builds('file-not-found');
  writeFiles(cwd, { 'new/part': 'a #333' });
  await builds('#333');
});

it('follows a linked file through one save by rename after another', async () => {
  const cwd = scratch({ 'real/file': 'a #111' });
  symlinkSync('real/file', join(cwd, 'a.list'));
  const { builds } = start(cwd);
  await builds('#111');
  for (const colour of ['#222', '#333']) {
    writeFiles(cwd, { swap: `a ${colour}` });
    renameSync(join(cwd, 'swap'), join(cwd, 'real/file'));
    await builds(colour);
  }
});

it('does not miss a save in the middle of a build', async () => {
  const cwd = scratch({ 'a.list': 'a #111' });
  const check = vi.fn().mockImplementationOnce(() => writeFiles(cwd, { 'a.list': 'a #222222' }));
  const plugins = [listPlugin, { name: 'saver', check }];
  await start(cwd, { cwd, inputs: ['a.list'], plugins }).builds('#222222');
});

it('follows the config, even a broken one', async () => {
  const cwd = scratch({ 'huewright.config.json': '{ "oops": 1 }' });
  const { builds } = start(cwd, (track) => loadConfig({ cwd, watch: track }));
  await builds('invalid-config');
  writeFiles(cwd, { 'huewright.config.json': '{ "outputs": ["scss"] }' });
  await builds('$hw-');
});

it('folds requests during a build into one more, and builds no more once closed', async () => {
  const { watcher, results } = start(scratch({ 'a.list': 'a #111' }));
  watcher.rebuild();
  watcher.rebuild();
  await vi.waitFor(() => expect(results).toHaveLength(2), { timeout: 60_000 });
  await watcher.close();
  watcher.rebuild();
  await watcher.close();
  expect(results).toHaveLength(2);
});

it('follows a file that is added to a folder of tokens', async () => {
  const tokens = (name) => JSON.stringify({ [name]: { $type: 'color', $value: '#111111' } });
  const cwd = scratch({ 'tokens/a.tokens.json': tokens('first') });
  const { builds } = start(cwd, { cwd, inputs: ['tokens'] });
  await builds('--first');
  writeFiles(cwd, { 'tokens/b.tokens.json': tokens('second') });
  await builds('--second');
});
