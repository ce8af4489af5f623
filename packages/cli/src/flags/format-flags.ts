import {
  builtInPlugins,
  declaredOptions,
  parseOption,
  type FormatOptions,
  type OptionDeclaration,
  type Plugin,
} from '@huewright/build';
import { DiagnosticError } from '@huewright/diagnostics';
import { Option, type Command } from 'commander';
import { asUsage } from './parse-flag';

function defaultFlag(name: string, { type }: OptionDeclaration): string {
  const flag = `--${name.replace(/\p{Lu}/gu, (letter) => `-${letter.toLowerCase()}`)}`;
  return type === 'boolean' ? flag : `${flag} <${type === 'pairs' ? 'name=value' : type}>`;
}

/** How a config says what a flag does. */
const inConfig = (name: string, { sets }: OptionDeclaration): string =>
  sets === false ? `${name}: false` : name;

/** The flag that sets one option of a plugin. */
class FormatFlag extends Option {
  constructor(
    readonly optionName: string,
    declaration: OptionDeclaration,
  ) {
    super(declaration.flag || defaultFlag(optionName, declaration), declaration.help);
    if (this.attributeName() !== optionName)
      this.description += ` (in a config, ${inConfig(optionName, declaration)})`;
    // Commander would give a `--no-x` flag the default `true`, which would beat the config.
    this.negate = false;
    if (declaration.choices) this.choices(declaration.choices);
    this.argParser(asUsage((text, earlier) => parseOption(declaration, text, earlier)));
    this.helpGroup('Format options:');
  }
}

const formatFlagsOf = (command: Command): FormatFlag[] =>
  command.options.filter((flag) => flag instanceof FormatFlag);

/** Gives a command a flag for each option of these plugins that it does not have yet. */
export function addFormatFlags(
  command: Command,
  plugins: readonly Plugin[] = builtInPlugins,
): void {
  const added = new Set(formatFlagsOf(command).map(({ optionName }) => optionName));
  for (const [name, declaration] of declaredOptions(plugins)) {
    if (declaration.flag === false || added.has(name)) continue;
    const flag = new FormatFlag(name, declaration);
    if (command.options.some((other) => other.attributeName() === flag.attributeName())) {
      const message = `The option "${name}" of a plugin has the flag ${flag.long}, which is taken. Give it another "flag".`;
      throw new DiagnosticError([{ severity: 'error', code: 'invalid-plugin', message }]);
    }
    command.addOption(flag);
  }
}

const readsFiles = (plugin: Plugin): boolean => plugin.reads !== undefined;

/** For a command that reads token files and writes none: the flags of the built-in readers. */
export const addReaderFlags = (command: Command): void =>
  addFormatFlags(command, builtInPlugins.filter(readsFiles));

/** The format options that the command line has set. */
export const formatOptionsOf = (command: Command): FormatOptions =>
  Object.fromEntries(
    formatFlagsOf(command)
      .map((flag) => [flag.optionName, command.getOptionValue(flag.attributeName())])
      .filter(([, value]) => value !== undefined),
  );

/** The options of `top` over those of `base`. */
export const overlay = (base: FormatOptions = {}, top: FormatOptions = {}): FormatOptions => ({
  ...base,
  ...top,
  ...(base.prefixes && top.prefixes && { prefixes: { ...base.prefixes, ...top.prefixes } }),
});
