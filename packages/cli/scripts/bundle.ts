import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'rolldown';
import { collectLicences } from './licences';

const inPackage = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

const LAZY_CHILD_PROCESS = '\0lazy-child-process';
const FOR_WRITING = '?for-writing';

/** Commander loads child_process, a tenth of Node's own start-up, for a feature that we do not use. */
const lazyChildProcess: Plugin = {
  name: 'lazy-child-process',
  resolveId: {
    filter: { id: /^node:child_process$/ },
    handler: (_, importer) => (importer?.includes('commander') ? LAZY_CHILD_PROCESS : undefined),
  },
  load: {
    filter: { id: /lazy-child-process$/ },
    handler: () =>
      `module.exports = { get spawn() { return require('node:child_process').spawn; } };`,
  },
};

/** js-yaml is one module. With a copy for our writer, reading a theme loads only the parser. */
const yamlWriterApart: Plugin = {
  name: 'yaml-writer-apart',
  resolveId: {
    filter: { id: /^js-yaml$/ },
    async handler(name, importer = '') {
      if (!/theme.src.write./.test(importer)) return undefined;
      const resolved = await this.resolve(name, importer);
      return resolved && { ...resolved, id: resolved.id + FOR_WRITING };
    },
  },
  load: {
    filter: { id: /\?for-writing$/ },
    handler: (id) => readFileSync(id.replace(FOR_WRITING, ''), 'utf8'),
  },
};

const EXPORT_GETTER =
  /^Object\.defineProperty\(exports, "([\w$]+)", \{\s+enumerable: true,\s+get: function ?\(\) \{\s+return ([\w$]+);\s+\}\s+\}\);/gm;
const CONSTANT = /(?<=^(?:const|(?:async )?function) )[\w$]+/gm;

/**
 * A group exports through getters, each use of which is a call, and Rolldown has no option against
 * that. A constant needs none, and a large build is a few per cent quicker without them.
 */
const plainExports: Plugin = {
  name: 'plain-exports',
  renderChunk(code, chunk) {
    const constants = new Set(code.match(CONSTANT));
    const plain = code.replace(EXPORT_GETTER, (getter, key: string, name: string) =>
      constants.has(name) ? `exports.${key} = ${name};` : getter,
    );
    if (chunk.name === 'common' && plain === code)
      this.error('No getter was found. Fit EXPORT_GETTER to the output, or remove this plugin.');
    return plain;
  },
};

/** What nearly every command needs, whatever it reads. */
const COMMON = [
  /diagnostics.src./,
  /tokens.src.model./,
  /colour.src.((parse|hex|components|gamut|blend|contrast)\.ts|adjust)/,
  /css.src.(names|options)\.ts/,
  /build.src.(api.build|config.load-config|sets.(choices|list-some))/,
  /build.src.formats.shared.(follow-aliases|count-leaves|colour-text)/,
  /cli.src.(commands.build|flags.(format|input)-flags)/,
  /cli.src.output.(terminal|columns|print-error|print-build)/,
];

// Left alone, each small module that two chunks share gets a file of its own, and a build opens
// sixty. A group holds the files that match, and all that they import and no earlier group has. So
// what other commands need too must be in a group before `dtcg` and `theme`, or they load those whole.
const GROUPS = [
  { name: 'common', test: (id: string) => COMMON.some((files) => files.test(id)) },
  { name: 'dtcg', test: /formats.dtcg.read\.ts/ },
  { name: 'theme', test: /formats.theme.(read|write-vscode)\.ts/ },
];

/**
 * Writes `<outDir>/bin.cjs`, and beside it `commands/`: the sibling packages and their dependencies,
 * split so that each command and format is loaded only when it is used.
 */
export async function bundleCli(outDir: string): Promise<void> {
  const shared = {
    platform: 'node',
    tsconfig: inPackage('../../tsconfig.base.json'),
    transform: { target: 'node20' },
  } as const;
  const commands = join(outDir, 'commands');
  rmSync(commands, { recursive: true, force: true });

  // CommonJS spares Node its ES module loader. `bin.js` is for scripts that name the released file.
  const bin = join(outDir, 'bin.cjs');
  await build({ ...shared, input: inPackage('src/bin.ts'), output: { file: bin, format: 'cjs' } });
  writeFileSync(join(outDir, 'bin.js'), "#!/usr/bin/env node\nimport './bin.cjs';\n");
  for (const name of ['bin.cjs', 'bin.js']) chmodSync(join(outDir, name), 0o755);

  await build({
    ...shared,
    input: inPackage('src/index.ts'),
    external: ['@resvg/resvg-wasm', 'jiti', 'sass'],
    // The ES builds of dependencies can be tree-shaken, and need no `require` at run time.
    resolve: { mainFields: ['module', 'main'] },
    // A package's index loads as a whole, which costs a few chunks that this would warn of.
    checks: { ineffectiveChunkOptimization: false },
    plugins: [
      lazyChildProcess,
      yamlWriterApart,
      plainExports,
      collectLicences('THIRD-PARTY-NOTICES.txt'),
    ],
    output: {
      dir: commands,
      // Node loads twenty CommonJS chunks in half the time that it takes over ES modules.
      format: 'cjs',
      dynamicImportInCjs: false,
      entryFileNames: '[name].cjs',
      chunkFileNames: '[name]-[hash].cjs',
      comments: false,
      // One other character would have Node decode a whole chunk to two bytes a character.
      charset: 'ascii',
      codeSplitting: { groups: GROUPS },
    },
  });
}
