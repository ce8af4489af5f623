import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const node = (...args) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' }).trim();

describe('the built package', () => {
  it('works from CommonJS where require cannot load ES modules', () => {
    const script = "require('@huewright/colour').toHex('hsl(120 100% 25%)')";
    expect(node('--no-experimental-require-module', '-p', script)).toBe('#008000');
  });

  it('registers nothing with culori', () => {
    const script = `
      import { toHex } from '@huewright/colour';
      import { getMode } from 'culori/fn';
      console.log(toHex('oklch(1 0 0)'), getMode('rgb'), getMode('oklch'));`;
    expect(node('--input-type=module', '-e', script)).toBe('#ffffff undefined undefined');
  });
});
