import { BACKGROUNDS } from '@huewright/tokens';
import type { Variant } from './code-theme';

/** Each as [light, dark]. Greys are numbered away from the page, so both variants share their roles. */
const COLOURS: Record<string, [string, string]> = {
  'grey-0': [BACKGROUNDS.light, BACKGROUNDS.dark],
  'grey-1': ['#f7f8fa', '#1b1c1f'],
  'grey-2': ['#eff1f4', '#232529'],
  'grey-3': ['#e2e5ea', '#2f3237'],
  'grey-4': ['#c5cad3', '#474b53'],
  'grey-5': ['#636a76', '#979da8'],
  'grey-6': ['#464c57', '#bcc1ca'],
  'grey-7': ['#16191e', '#eff1f4'],
  blue: ['#0a4fb8', '#7db3ff'],
  'blue-strong': ['#063886', '#aed0ff'],
  'blue-wash': ['#ebf2fe', '#16233a'],
  green: ['#12703f', '#5fce8c'],
  'green-wash': ['#e8f6ed', '#14291d'],
  amber: ['#8f5600', '#f0b44c'],
  'amber-wash': ['#fdf3df', '#2f2410'],
  red: ['#bb2330', '#ff8a87'],
  'red-wash': ['#fdeded', '#351a1b'],
  purple: ['#6f35b0', '#c6a2f7'],
  teal: ['#006c78', '#56c9d4'],
  shadow: ['#16191e26', '#00000080'],
};

const ROLES = `
[palette.semantic]
text-primary = "grey-7"
text-secondary = "grey-6"
text-muted = "grey-5"
bg-primary = "grey-0"
bg-secondary = "grey-1"
bg-surface = "grey-1"
bg-elevated = "grey-2"
accent = "blue"
accent-hover = "blue-strong"
link = "accent"
link-hover = "accent-hover"
link-visited = "purple"
success = "green"
warning = "amber"
error = "red"
info = "teal"
border = "grey-4"
border-focus = "accent"

[palette.components]
code-bg = "bg-elevated"
code-text = "text-primary"
code-comment = "text-muted"
code-keyword = "purple"
code-string = "green"
code-number = "amber"
code-function = "blue"
code-type = "teal"
code-operator = "text-secondary"
admonition-note-bg = "blue-wash"
admonition-note-border = "accent"
admonition-tip-bg = "green-wash"
admonition-tip-border = "success"
admonition-warn-bg = "amber-wash"
admonition-warn-border = "warning"
admonition-error-bg = "red-wash"
admonition-error-border = "error"
button-primary-bg = "accent"
button-primary-text = "bg-primary"
button-secondary-bg = "grey-3"
button-secondary-text = "text-primary"
nav-bg = "bg-secondary"
nav-text = "text-secondary"
nav-active = "accent"
card-bg = "bg-surface"
card-border = "border"
card-shadow = "shadow"
`;

/** The text of `huewright-light` or `huewright-dark`. */
export function builtInPalette(variant: Variant): string {
  const colours = Object.entries(COLOURS).map(
    ([name, [light, dark]]) => `${name} = "${variant === 'light' ? light : dark}"`,
  );
  return `[palette]
name = "Huewright ${variant}"
variant = "${variant}"
description = "A ${variant} interface on the page colour of the chart palettes."
author = "Huewright contributors"
license = "MIT"

[palette.colors]
${colours.join('\n')}
${ROLES}`;
}
