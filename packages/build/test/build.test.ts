import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratch, writeFiles } from '#support/scratch';
import { build, compile, readTokens } from '../src';
import { codes, listPlugin, toSet } from './list-plugin';

const BRAND = 'blue #0a52bf\nlink @blue\n';
const names = ({ outputs }) => outputs.map(({ path }) => basename(path));
const project = (files, config = {}) => ({
  cwd: scratch(files),
  inputs: Object.keys(files).filter((name) => /\.list$/i.test(name)),
  ...config,
  plugins: [listPlugin, ...(config.plugins ?? [])],
});
const writer = (write) => ({ name: 'writer', formats: ['mine'], write });

describe('outputs', () => {
  it('are CSS beside the input by default', async () => {
    const config = project({ 'thèmes/my brand.LIST': BRAND });
    expect(await build(config)).toMatchObject({ ok: true, outputs: [{ status: 'written' }] });
    const css = readFileSync(join(config.cwd, 'thèmes/my brand.css'), 'utf8');
    expect(css).toContain('--link: var(--blue);');
    expect(await build(config)).toMatchObject({ outputs: [{ status: 'unchanged' }] });
  });

  it.each([
    ['v1.2.list', 'v1.2.css'],
    ['brand.TOKENS.list', 'brand.css'],
    ['tailwind.config.list', 'tailwind-colours.css'],
  ])('of %s are named %s', async (input, output) => {
    expect(names(await compile(project({ [input]: BRAND })))).toEqual([output]);
  });

  it('come from the built-in set when there is no input', async () => {
    const { outputs } = await compile({ outputs: ['css', 'scss', 'tailwind', 'tailwind3'] });
    expect(outputs.map(({ path, contents }) => [basename(path), contents])).toEqual([
      ['huewright.css', expect.stringContaining('--hw-categorical-1:')],
      ['huewright.scss', expect.stringContaining('$hw-categorical-1:')],
      ['huewright.tailwind.css', expect.stringContaining('@theme')],
      ['huewright.tailwind.cjs', expect.stringContaining('module.exports')],
    ]);
  });

  it('take a file name and options of their own', async () => {
    const outputs = ['css', { format: 'css', file: 'flat/x.css', options: { references: false } }];
    const config = project(
      { 'a.list': BRAND },
      { outputs, outputDir: 'out', options: { minify: true } },
    );
    expect((await compile(config)).outputs).toMatchObject([
      { path: join(config.cwd, 'out/a.css'), contents: expect.stringContaining('--link:var(') },
      { path: join(config.cwd, 'out/flat/x.css'), contents: expect.stringContaining('--link:#') },
    ]);
  });

  it('stay in memory with compile, which lists the files read', async () => {
    const config = project({ 'a.list': '+parts/b', 'parts/b': BRAND });
    const { files, sets } = await compile(config);
    expect(files).toEqual([join(config.cwd, 'a.list'), join(config.cwd, 'parts/b')]);
    expect(sets[0].tokens).toHaveLength(2);
    expect(readdirSync(config.cwd)).toEqual(['a.list', 'parts']);
  });

  it("are named by the stem of a set in memory, never by the set's own text", async () => {
    const set = toSet({ a: '#000' }, { metadata: { name: '../../evil' } });
    const result = await compile({ inputs: [set, { set, stem: 'brand' }] });
    expect(names(result)).toEqual(['tokens.css', 'brand.css']);
  });

  it.each(['../x', '/tmp/x', 'a/../../x', ''])('cannot leave their folder as %j', async (name) => {
    const plugins = [writer(() => [{ name, contents: '' }])];
    expect(codes(await compile({ plugins, outputs: ['mine'] }))).toEqual(['unsafe-output-name']);
  });

  it("never replace an import, nor another input's file", async () => {
    const config = project({ 'a.list': BRAND, 'b.list': '+a.css', 'a.css': BRAND });
    expect(codes(await build(config))).toEqual(['overwrites-input']);
    expect(readFileSync(join(config.cwd, 'a.css'), 'utf8')).toBe(BRAND);
  });

  it('of two inputs that claim one path are refused, naming both', async () => {
    const config = project({ 'x/a.list': BRAND, 'y/A.list': BRAND }, { outputDir: 'out' });
    const { diagnostics } = await build(config);
    expect(diagnostics[0].message).toMatch(/x.a\.list.*y.A\.list/);
    expect(readdirSync(config.cwd)).toEqual(['x', 'y']);
  });

  it('of merged inputs are one file, in which the earlier input wins a name', async () => {
    const files = { 'a.list': 'x #111', 'b.list': 'x #222\ny #333' };
    const result = await compile(project(files, { inputs: [{ merge: Object.keys(files) }] }));
    expect(names(result)).toEqual(['a.css']);
    expect(result.outputs[0].contents).toMatch(/--x: #111;\s+--y: #333;/);
  });

  it('are written once for an input or a format that is named twice', async () => {
    const config = project({ 'a.list': BRAND }, { inputs: ['a.list', './a.list'] });
    expect(names(await build({ ...config, outputs: ['css', 'css'] }))).toEqual(['a.css']);
  });
});

describe('a failure', () => {
  it('of one input does not stop the others', async () => {
    const files = { 'a.list': '+gone', 'b.list': BRAND, 'c.txt': 'hello', 'd.list': ' \n' };
    const result = await build(project(files, { inputs: Object.keys(files) }));
    expect(result.ok).toBe(false);
    expect(codes(result)).toEqual(['file-not-found', 'unknown-input', 'empty-file']);
    expect(names(result)).toEqual(['b.css']);
  });

  it("in one writer leaves all of the input's earlier outputs", async () => {
    const plugins = [writer(() => JSON.parse('{'))];
    const config = project({ 'a.list': BRAND }, { plugins, outputs: ['css', 'mine'] });
    writeFiles(config.cwd, { 'a.css': 'earlier' });
    const { diagnostics, thrown } = await build(config);
    expect(diagnostics).toMatchObject([
      { code: 'plugin-failed', file: join(config.cwd, 'a.list') },
    ]);
    expect(diagnostics[0].message).toContain('The plugin "writer" failed in the hook "write"');
    expect(thrown[0].cause).toBeInstanceOf(SyntaxError);
    expect(readFileSync(join(config.cwd, 'a.css'), 'utf8')).toBe('earlier');
  });

  it('that several writers find is reported once', async () => {
    const inputs = [toSet({ 'a.b': '#000', 'a-b': '#fff' })];
    expect(codes(await compile({ inputs, outputs: ['css', 'json', 'ts'] }))).toEqual([
      'name-clash',
    ]);
  });

  it('names a misspelt format before anything is read', async () => {
    const { diagnostics, files } = await compile(project({ 'a.list': '' }, { outputs: ['csss'] }));
    expect(diagnostics[0].message).toContain('Did you mean "css"?');
    expect(files).toEqual([]);
  });

  it('comes past 500,000 tokens, whoever made them', async () => {
    const set = toSet({ a: '#000' });
    const sized = (length) => ({ ...set, tokens: Array(length).fill(set.tokens[0]) });
    expect((await readTokens(sized(500_000))).ok).toBe(true);
    const { diagnostics } = await readTokens(set, {
      plugins: [{ name: 'grow', transform: () => sized(500_001) }],
    });
    expect(diagnostics[0].message).toContain('limit of 500,000 tokens');
  });
});

describe('plugins', () => {
  const tag = (name, priority) => ({
    name,
    priority,
    transform(set) {
      return { ...set, metadata: { name: `${set.metadata.name} ${this.name}` } };
    },
  });

  it('transform by priority, then in order', async () => {
    const plugins = [tag('a'), () => [tag('b')], { name: 'idle', transform() {} }, tag('c', 1)];
    const { set } = await readTokens(toSet({}), { plugins });
    expect(set.metadata.name).toBe('List c a b');
  });

  it('all check, though one throws, and an error stops the writing', async () => {
    const plugins = [
      { name: 'broken', check: () => Promise.reject(new Error('oops')) },
      {
        name: 'rule',
        check: (_, { report }) => report({ severity: 'error', code: 'mine', message: '' }),
      },
    ];
    const result = await compile({ plugins });
    expect([codes(result), result.outputs]).toEqual([['plugin-failed', 'mine'], []]);
  });

  it('take a format over from a built-in writer', async () => {
    const plugins = [{ ...writer(() => [{ name: 'x', contents: 'mine' }]), formats: ['css'] }];
    expect((await compile({ plugins })).outputs).toMatchObject([{ contents: 'mine' }]);
  });

  it('choose the default format, which the user overrules', async () => {
    const read = (_, context) => void context.setDefaultFormat('scss');
    const config = project({ 'a.list': BRAND }, { plugins: [{ name: 'p', priority: 1, read }] });
    expect(names(await compile(config))).toEqual(['a.scss']);
    expect(names(await compile({ ...config, outputs: ['css'] }))).toEqual(['a.css']);
  });

  it('find an input by name, and its outputs go to the working folder', async () => {
    const find = (name) => ({ path: `/elsewhere/${name}.list`, text: BRAND });
    const config = project({}, { inputs: ['v1.2'], plugins: [{ name: 'p', find }] });
    expect((await compile(config)).outputs[0].path).toBe(join(config.cwd, 'v1.2.css'));
  });

  it('see the file that they edit with its own line ends', async () => {
    const edit = (_, { existing }) => [
      { name: 'x', contents: `${existing('x').text}${existing('y')}` },
    ];
    const config = project({ x: 'a\r\n' }, { plugins: [writer(edit)], outputs: ['mine'] });
    expect((await build(config)).outputs[0].contents).toBe('a\r\nundefined');
  });

  it.each([
    [[{ read() {} }], 'must be an object with a name'],
    [[{ name: 'p', trasform() {} }], '"p" has no hook'],
    [[{ name: 'p', write() {} }], 'needs both "write" and "formats"'],
    [[listPlugin, listPlugin], 'Two plugins are named "list"'],
    [
      [{ name: 'p', transform: () => ({ tokens: [] }) }],
      '"p" lacks metadata.name, modes, palettes',
    ],
    [[{ name: 'p', formats: ['css'], write: () => 'text' }], 'list of { name, contents }'],
    [['no-such-plugin'], '"no-such-plugin" is not installed'],
  ])('get a clear error for a mistake: %#', async (plugins, message) => {
    expect((await compile({ plugins })).diagnostics[0].message).toContain(message);
  });
});
