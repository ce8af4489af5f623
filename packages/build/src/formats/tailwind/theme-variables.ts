import type { Location } from '@huewright/diagnostics';

/** One declaration in a `@theme` rule. */
export interface ThemeDeclaration {
  /** Without `--`. */
  name: string;
  value: string;
  /** From `@theme default`, which yields to every other kind. */
  isDefault: boolean;
  isInline: boolean;
  /** From Tailwind's own theme. */
  isTailwinds: boolean;
  locate(): Location | undefined;
}

const clears = ({ name, value }: ThemeDeclaration): boolean =>
  name.endsWith('*') && value === 'initial';

/** Whether a theme clears all of Tailwind's own colours. */
export const clearsColours = (declarations: ThemeDeclaration[]): boolean =>
  declarations.some((one) => clears(one) && (one.name === '*' || one.name === 'color-*'));

/** The variables that `@theme` rules leave in force, by name. */
export function applyTheme(declarations: ThemeDeclaration[]): Map<string, ThemeDeclaration> {
  const variables = new Map<string, ThemeDeclaration>();
  for (const declaration of declarations) {
    const { name, value, isDefault } = declaration;
    if (clears(declaration)) {
      for (const key of variables.keys())
        if (`${key}-`.startsWith(name.slice(0, -1))) variables.delete(key);
    } else if (value === 'initial') variables.delete(name);
    else if (!isDefault || variables.get(name)?.isDefault !== false)
      variables.set(name, declaration);
  }
  return variables;
}
