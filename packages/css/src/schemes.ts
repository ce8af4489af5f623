import { MODE_NAMES, schemeNamed, type ModeName } from '@huewright/tokens';

/** The one of `names` that stands for a colour scheme: `dark`, or failing that `Dark` or `DARK`. */
export function findScheme(scheme: string, names: readonly string[]): string | undefined {
  return names.includes(scheme) ? scheme : names.find((name) => schemeNamed(name) === scheme);
}

/** The colour scheme that one of `names` stands for, if any. */
export function schemeOf(name: string, names: readonly string[]): ModeName | undefined {
  return MODE_NAMES.find((scheme) => findScheme(scheme, names) === name);
}

/** The names for light and for dark, where both are there. */
export function findBothSchemes(names: readonly string[]): [string, string] | undefined {
  const [light, dark] = MODE_NAMES.map((scheme) => findScheme(scheme, names));
  return light === undefined || dark === undefined ? undefined : [light, dark];
}
