import { readFileSync } from 'node:fs';
import { builtInPlugins, declaredFormats } from '@huewright/build';
import { expect, it } from 'vitest';
import { createProgram } from '../src';

const page = (name) =>
  readFileSync(new URL(`../../../apps/docs/manual/${name}.md`, import.meta.url), 'utf8');

it('lists every format in the table of writers', () => {
  const [, table] = page('token-files').split('## Writers');
  const formats = [...declaredFormats(builtInPlugins).keys()];
  expect(formats.filter((format) => !table.includes(`\`${format}\``))).toEqual([]);
});

it('names every flag of build', async () => {
  const [{ options }] = (await createProgram(['build'])).commands;
  const named = page('build').match(/--[a-z][\w-]*/g);
  expect(options.map(({ long }) => long).filter((flag) => !named.includes(flag))).toEqual([]);
});
