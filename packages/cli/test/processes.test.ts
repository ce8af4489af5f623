import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { scratch, writeFiles } from '#support/scratch';
import { BIN, huewright } from './huewright';

const isWindows = process.platform === 'win32';

function tokens($value, count = 1) {
  const entries = Array.from({ length: count }, (_, i) => [`c${i}`, { $value }]);
  return JSON.stringify({ $type: 'color', ...Object.fromEntries(entries) });
}

function start(cwd, ...args) {
  const child = spawn(process.execPath, [BIN, 'build', ...args], { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  const ended = once(child, 'close').then(([status]) => ({ status, stderr }));
  const says = (pattern) => vi.waitFor(() => expect(stderr).toMatch(pattern), { timeout: 60_000 });
  return { child, ended, says };
}

const read = (cwd, name) => readFileSync(join(cwd, name), 'utf8');

describe.skipIf(isWindows)('no output is left partial', () => {
  it('by a kill in mid-write, and the next build clears up', () => {
    const cwd = scratch({
      'a.tokens.json': tokens('#111111', 100),
      'out/a.css': 'earlier',
      'kill.cjs': `
        const fs = require('node:fs');
        const { writeFileSync } = fs;
        fs.writeFileSync = (path, bytes) => {
          writeFileSync(path, bytes.subarray(0, 50));
          process.kill(process.pid, 'SIGKILL');
        };`,
    });
    const args = ['build', 'a.tokens.json', '-o', 'out'];
    huewright(args, { cwd, env: { NODE_OPTIONS: '--require ./kill.cjs' } });
    expect(readdirSync(join(cwd, 'out'))).toEqual([expect.stringMatching(/\.tmp$/), 'a.css']);
    expect(read(cwd, 'out/a.css')).toBe('earlier');
    huewright(args, { cwd });
    expect(readdirSync(join(cwd, 'out'))).toEqual(['a.css']);
  });

  it('by running out of room', () => {
    const cwd = scratch({ 'a.tokens.json': tokens('#111111', 2000), 'out/a.css': 'earlier' });
    const command = [process.execPath, BIN, 'build', 'a.tokens.json', '-o', 'out'];
    const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 8; exec "$@"', '-', ...command], {
      cwd,
    });
    expect([status, `${stderr}`]).toEqual([1, expect.stringContaining('error write-failed')]);
    expect(readdirSync(join(cwd, 'out'))).toEqual(['a.css']);
    expect(read(cwd, 'out/a.css')).toBe('earlier');
  });

  it('by two builds into one folder', async () => {
    const cwd = scratch({
      'x/a.tokens.json': tokens('#111111', 5000),
      'y/a.tokens.json': tokens('#222222', 4000),
    });
    const inputs = ['x/a.tokens.json', 'y/a.tokens.json'];
    const ends = await Promise.all(inputs.map((input) => start(cwd, input, '-o', 'out').ended));
    expect(ends).toMatchObject([{ status: 0 }, { status: 0 }]);
    const whole = inputs.map((input) => huewright(['build', input, '-n'], { cwd }).stdout);
    expect(whole).toContain(read(cwd, 'out/a.css'));
    expect(readdirSync(join(cwd, 'out'))).toEqual(['a.css']);
  });
});

describe('stdout', () => {
  it('that its reader has closed ends the command quietly', async () => {
    const cwd = scratch({ 'a.tokens.json': tokens('#111111', 20_000) });
    const { child, ended } = start(cwd, 'a.tokens.json', '-n');
    child.stdout.destroy();
    expect(await ended).toEqual({ status: 0, stderr: '' });
  });

  it.skipIf(!existsSync('/dev/full'))('that is full is an error', () => {
    const full = openSync('/dev/full', 'w');
    const { status, stderr } = huewright(['build', '-n'], {
      cwd: scratch(),
      stdio: [0, full, 'pipe'],
    });
    closeSync(full);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error write-failed.*\n$/)]);
  });
});

it.skipIf(isWindows)('refuses an endless input at the limit for a file', () => {
  const { status, stderr } = huewright(['build', '/dev/zero'], { cwd: scratch() });
  expect([status, stderr]).toEqual([1, expect.stringContaining('limit of 32 MB')]);
});

describe('--watch', () => {
  const project = () => scratch({ 'a.tokens.json': tokens('#111111') });

  it('survives an error, rebuilds on r and F5, and quits on q', async () => {
    const cwd = project();
    const { child, ended, says } = start(cwd, 'a.tokens.json', '--watch');
    await says('Watching');
    writeFiles(cwd, { 'a.tokens.json': '{' });
    await says('error');
    expect(read(cwd, 'a.css')).toContain('#111111');
    writeFiles(cwd, { 'a.tokens.json': tokens('#222222') });
    await says(/error.*wrote/s);
    expect(read(cwd, 'a.css')).toContain('#222222');
    child.stdin.write('r');
    await says('unchanged');
    child.stdin.write('\x1b[15~');
    await says(/unchanged.*unchanged/s);
    child.stdin.write('q');
    expect((await ended).status).toBe(0);
  });

  it.skipIf(isWindows).each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
    'outlives its stdin, and quits cleanly on %s',
    async (signal) => {
      const cwd = project();
      const { child, ended, says } = start(cwd, 'a.tokens.json', '-w');
      child.stdin.end();
      await says('Watching');
      writeFiles(cwd, { 'a.tokens.json': tokens('#222') });
      await says(/wrote.*wrote/s);
      child.kill(signal);
      expect((await ended).status).toBe(0);
    },
  );
});
