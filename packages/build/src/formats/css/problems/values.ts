import type { Diagnostic } from '@huewright/diagnostics';
import { warning } from '../../../problem';
import { notAColour } from '../../shared/css-colours';
import { areChannels, mayBeColour } from '../cascade/colours';
import type { Computed } from '../cascade/substitute';
import { listNamesWithRoles } from '../tokens/roles';
import type { Findings } from './findings';

const MEANT_AS_A_COLOUR =
  /^(?:#\w+|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark|alpha|device-cmyk|if|(?:--)?theme)\(\))$/i;
const SWALLOWED_DECLARATION = /^[^{"']*? (--[\w-]+) ?:/;

/** Text with its brackets emptied, which tells one function from a shadow that starts with one. */
function emptyBrackets(text: string): string {
  let depth = 0;
  return text.replace(/[^]/g, (character) => {
    if (character === ')') depth--;
    const kept = depth === 0 ? character : '';
    if (character === '(') depth++;
    return kept;
  });
}

/** What is wrong with a value that is no colour, where it looks meant for one. */
function diagnose({ text = '', declared }: Computed, hasRole: boolean): Diagnostic | undefined {
  const name = `--${declared.name}`;
  if (areChannels(text) && mayBeColour(name)) {
    const message = `"${name}" is ${text}, and nothing here says which colour function those numbers are for, so it is left out. Say which, as in --channels rgb or --channels oklch.`;
    return warning('not-a-colour', message);
  }
  if (MEANT_AS_A_COLOUR.test(emptyBrackets(text)) && mayBeColour(name))
    return notAColour(name, text);
  return hasRole ? { ...notAColour(name, text), severity: 'warning' } : undefined;
}

/** A variable's value may hold a colon, so to a parser a lost semicolon is no mistake. */
export function warnOfLostSemicolons({ sheet, report }: Findings): void {
  for (const { name, value, locate } of sheet.blocks.flatMap((one) => one.declarations)) {
    const next = SWALLOWED_DECLARATION.exec(emptyBrackets(value))?.[1];
    if (next === undefined) continue;
    const message = `There is no ";" after "--${name}", so it takes in "${next}", and both are lost. Add one.`;
    report(warning('not-a-colour', message, locate()));
  }
}

/** Reports each value that should have been a colour and is not. */
export function reportBadValues({ views, theme, takesAll, used, report }: Findings): void {
  const entries = new Map(theme.entries.map((entry) => [entry.variable, entry]));
  const seen = new Set<unknown>();
  for (const { values, colours, cycles } of views.values()) {
    const withRole = listNamesWithRoles([...values.keys()]);
    for (const [name, computed] of values) {
      const { declared, text, alias } = computed;
      const entry = entries.get(name);
      const isWanted =
        entry || (!declared.theme && !alias && (takesAll || used.has(name) || withRole.has(name)));
      if (!isWanted || colours.has(name) || seen.has(declared)) continue;
      if (text === undefined && (!entry || cycles.length > 0)) continue;
      const problem = entry
        ? notAColour(entry.path.join('.'), text ?? '')
        : diagnose(computed, withRole.has(name));
      if (!problem) continue;
      seen.add(declared);
      // What a variable puts into a function may be mended by a rule that was not read.
      const severity = declared.value.includes('var(') ? 'warning' : problem.severity;
      report({ ...problem, severity, ...declared.locate() });
    }
  }
}

export function reportCycles({ views, used, takesAll, theme, report }: Findings): void {
  const entries = new Set(theme.entries.map(({ variable }) => variable));
  const seen = new Set<unknown>();
  for (const { members, route } of [...views.values()].flatMap(({ cycles }) => cycles)) {
    const [first, second] = members;
    const matters = members.some(
      ({ name }) => entries.has(name) || used.has(name) || (takesAll && mayBeColour(name)),
    );
    if (!matters || members.some((member) => seen.has(member))) continue;
    for (const member of members) seen.add(member);
    const message = `These variables refer to each other in a circle: ${route}. Give one a colour.`;
    const severity = second ? 'error' : 'warning';
    report({ severity, code: 'reference-cycle', message, ...first?.locate() });
  }
}
