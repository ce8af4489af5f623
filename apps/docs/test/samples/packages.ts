import { listCommands } from './run-commands';

const IMPORT =
  /(?:\bfrom|\bimport|\brequire|@use|@forward|@plugin|@config)\s*\(?\s*(?:url\()?['"](?:pkg:)?([^'"]+)['"]/g;
const PATH = /node_modules\/(\S+)/g;

const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];

/** The packages that a sample imports, or takes a file from. */
export const packagesUsedBy = (code) =>
  [...code.matchAll(IMPORT), ...code.matchAll(PATH)]
    .map(([, specifier]) => specifier)
    .filter((specifier) => !/^(\.|\/|\w+:)/.test(specifier))
    .map(packageOf);

/** The packages on the `npm install` lines of a shell sample. */
export const packagesInstalledBy = (code) =>
  listCommands(code)
    .filter((command) => /^npm (install|i) /.test(command))
    .flatMap((command) => command.replace(/#.*/, '').trim().split(/\s+/).slice(2))
    .filter((word) => !word.startsWith('-'));
