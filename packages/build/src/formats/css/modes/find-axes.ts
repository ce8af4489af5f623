import type { Marker } from '../cascade/page';
import { haveSameColours, type View } from '../cascade/view';
import { chooseScheme, chooseTheme, findAxis, findSchemes, pageOf } from './choices';
import type { Choice, FoundAxis, Look } from './choices';
import { schemeOf } from './markers';

const THEME = 'data-theme';
const MOST_MODES = 256;
// Components set these on themselves, as they do `type` and `role`, so they choose no mode.
const COMPONENT_STATE =
  /^data-(?:state|slot|variant|size|type|side|sidebar|orientation|status|active|selected|disabled)$/;

const mayChooseMode = ({ name, value }: Marker): boolean =>
  value !== '' && /^data-|theme|brand|mode|scheme/.test(name) && !COMPONENT_STATE.test(name);

/** The choices that a page can make. */
export interface Choices {
  /** The first holds light, dark and any other named themes. */
  axes: FoundAxis[];
  /** Pages that reach the colours of a mode by another name. */
  synonyms: View[];
}

export const combine = (axes: FoundAxis[]): Choice[][] =>
  axes.reduce<Choice[][]>(
    (starts, { choices }) => choices.flatMap((choice) => starts.map((start) => [...start, choice])),
    [[]],
  );

/** Whether a theme has a dark side of its own, as in `.dark[data-theme="blue"]`. */
function combinesWithDark(marker: Marker, dark: Choice, look: Look): boolean {
  const theme = { name: marker.value, markers: [marker] };
  const alone = look(pageOf([theme])).matched;
  const byNight = look(pageOf([dark])).matched;
  return [...look(pageOf([dark, theme])).matched].some(
    (block) =>
      !byNight.has(block) &&
      (!alone.has(block) || block.declarations.some(({ value }) => /light-dark\(/i.test(value))),
  );
}

export function findAxes(all: Marker[], look: Look): Choices {
  const dark = chooseScheme('dark', all);
  const light = chooseScheme('light', all);
  const schemes = findSchemes(light, dark, look);
  const valued = all.filter((marker) => !schemeOf(marker) && mayChooseMode(marker));

  const themeAttributes = new Set(all.filter(schemeOf).map(({ name }) => name));
  const isThemeAnAxis =
    !themeAttributes.has(THEME) &&
    valued.some((one) => one.name === THEME && combinesWithDark(one, dark, look));
  if (!isThemeAnAxis) themeAttributes.add(THEME);

  const others: FoundAxis[] = [];
  let count = schemes.length;
  for (const name of new Set(valued.map((marker) => marker.name))) {
    if (themeAttributes.has(name)) continue;
    const axis = findAxis(
      valued.filter((marker) => marker.name === name),
      schemes,
      look,
    );
    // An axis that is left out here is warned of, as any rule is that no mode uses.
    if (!axis || count * axis.choices.length > MOST_MODES) continue;
    others.push(axis);
    count *= axis.choices.length;
  }

  // `data-theme="dark-elm"` is only another name for dark with `data-brand="elm"`.
  const known = combine([{ name: '', choices: schemes }, ...others]).map((one) =>
    look(pageOf(one)),
  );
  const synonyms = [light, dark]
    .filter((one) => !schemes.includes(one))
    .map((one) => look(pageOf([one])));
  const themes = new Map<string, Choice>();
  for (const theme of valued.filter(({ name }) => themeAttributes.has(name)).map(chooseTheme)) {
    const view = look(pageOf([theme]));
    if (known.some((other) => haveSameColours(view, other))) synonyms.push(view);
    else if (view.colours.size > 0 && !themes.has(theme.name)) themes.set(theme.name, theme);
  }
  const isUsed = (choice: Choice): boolean =>
    !themes.has(choice.name) && (themes.size === 0 || look(pageOf([choice])).colours.size > 0);
  const choices = [...schemes.filter(isUsed), ...themes.values()];
  return { axes: [{ name: isThemeAnAxis ? 'mode' : 'theme', choices }, ...others], synonyms };
}
