import { readdirSync, readFileSync } from 'node:fs';
import { builtInPlugins, declaredFormats, declaredOptions } from '@huewright/build';
import { expect, it } from 'vitest';
import { createProgram } from '../src';
import { respell } from '../src/flags/spellings';

const MANUAL = new URL('../../../apps/docs/manual/', import.meta.url);
const PAGES = readdirSync(MANUAL).filter((file) => file.endsWith('.md'));
const page = (file) => readFileSync(new URL(file, MANUAL), 'utf8');
const { commands } = await createProgram();

/** Commander's own flags, and that of the sample plugin. */
const ADDED_FLAGS = ['--help', '--version', '--longest-name'];
/** The manual's CSS variables look like flags, but have one of these prefixes or end in a number. */
const VARIABLE = /^--(hw|color|palette|wp|md|text|link|x)(-|$)|-\d+$/;

const flagsIn = (text) => text.match(/(?<=^|\s)--?[a-z][\w-]*/gi) ?? [];
const takes = (command, flag) =>
  ADDED_FLAGS.includes(flag) ||
  command.options.some(({ short, long }) => [short, long].includes(respell([flag], command)[0]));

it('lists every format in the table of writers', () => {
  const [table] = page('token-files.md')
    .split('## Writers')[1]
    .match(/(\|.+\n)+/);
  const formats = [...declaredFormats(builtInPlugins).keys()];
  expect(formats.filter((format) => !table.includes(`\`${format}\``))).toEqual([]);
});

it.for(commands.map((command) => [command.name(), command]))(
  'explains every flag and argument of %s in its help',
  ([, command]) => {
    const help = command.helpInformation().replace(/\s+/g, ' ');
    for (const { description } of [...command.options, ...command.registeredArguments])
      expect(description).toMatch(/\w+ \S/);
    for (const { flags, description } of command.options)
      expect(help).toContain(`${flags} ${description}`);
  },
);

it("gives a format option's name in the help, where its flag does not", () => {
  const { options } = commands.find((command) => command.name() === 'build');
  const isNamed = (name) =>
    options.some(
      (flag) => flag.attributeName() === name || flag.description.includes(`in a config, ${name}`),
    );
  expect([...declaredOptions(builtInPlugins).keys()].filter((name) => !isNamed(name))).toEqual([]);
});

it.for(PAGES)('%s gives each command only flags that it takes', (file) => {
  const text = page(file).replaceAll('\\\n', '');
  const unknown = commands.flatMap((command) =>
    [...text.matchAll(new RegExp(`(?:huewright |\`)${command.name()} ([^\`|\\n]+)`, 'g'))]
      .flatMap(([, args]) => flagsIn(args).filter((flag) => !takes(command, flag)))
      .map((flag) => `${command.name()} ${flag}`),
  );
  expect(unknown).toEqual([]);
});

it.for(PAGES)('%s names in its prose only flags that exist', (file) => {
  // This line lists colour spaces, which are spelt as flags are.
  const prose = page(file).replace(/^.*--okhsl.*$/m, '');
  const named = [...prose.matchAll(/`(--[a-z][^`:(]*)`/gi)]
    .map(([, code]) => code)
    // On the page about CSS, a name with no value after it may be any variable.
    .filter((code) => file !== 'css.md' || code.includes(' '))
    .flatMap(flagsIn);
  const exists = (flag) => commands.some((command) => takes(command, flag));
  expect(named.filter((flag) => !exists(flag) && !VARIABLE.test(flag))).toEqual([]);
});
