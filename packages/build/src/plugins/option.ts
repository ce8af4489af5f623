/** `list` is a list of text, typed as `a,b`. `pairs` is an object of text, typed as `a=1,b=2`. */
export type OptionType = 'boolean' | 'text' | 'number' | 'list' | 'pairs';

/** One setting of a plugin. Its check in the config, its flag and its help all come from this. */
export interface OptionDeclaration<Value = unknown> {
  type: OptionType;
  /** What `--help` says of it. */
  help: string;
  /** As in `--theme-path <path>`, or `false` for none. Default: the option's name in kebab case. */
  flag?: string | false;
  /** What the flag of a `boolean` sets it to. Default: `true`. */
  sets?: boolean;
  /** The values that a `text` may have. */
  choices?: readonly string[];
  /** Reads the flag's text, in place of the type's way. What it throws is shown as wrong usage. */
  parse?(text: string, earlier: Value | undefined): Value;
  /** Checks a config's value, in place of the type's way. For a wrong one, says what it must be. */
  validate?(value: unknown): string | undefined;
}

/** A declaration for each member of `Options`. */
export type OptionDeclarations<Options> = {
  [Name in keyof Options]-?: OptionDeclaration<Exclude<Options[Name], undefined>>;
};

/**
 * Parses `a,b`, and adds to the values of the same flag given earlier.
 * @internal
 */
export function parseList(text: string, earlier: readonly string[] = []): string[] {
  const items = text.split(',').flatMap((item) => item.trim() || []);
  if (items.length === 0) throw new Error('Give at least one name.');
  return [...earlier, ...items];
}

/** Parses `a=1,b=2`. `form` names the two sides, for the error. */
export function parsePairs(text: string, form = 'name=value'): [string, string][] {
  return parseList(text).map((item) => {
    const [name = '', value] = item.split(/=(.*)/s);
    if (value === undefined) throw new Error(`Write each as ${form}.`);
    return [name, value];
  });
}

/** @internal */
export function parseNumber(text: string): number {
  if (text.trim() === '' || !Number.isFinite(Number(text))) throw new Error('Give a number.');
  return Number(text);
}

/**
 * The value that a flag's text stands for. Throws for text that stands for none.
 * @internal
 */
export function parseOption(option: OptionDeclaration, text: string, earlier: unknown): unknown {
  const { type, choices, flag } = option;
  if (option.parse) return option.parse(text, earlier);
  if (type === 'boolean') return option.sets ?? true;
  if (type === 'number') return parseNumber(text);
  if (type === 'list') return parseList(text, earlier as string[] | undefined);
  if (type === 'pairs') {
    const form = /<(.+=.+)>/.exec(flag || '')?.[1];
    return { ...(earlier as object), ...Object.fromEntries(parsePairs(text, form)) };
  }
  if (choices && !choices.includes(text))
    throw new Error(`Allowed choices are ${choices.join(', ')}.`);
  return text;
}
