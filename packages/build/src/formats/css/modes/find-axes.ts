import type { Marker } from '../cascade/page';
import { haveSameColours, type View } from '../cascade/view';
import { changesColours, choose, chooseTheme, findAxis, findSchemes, pageOf } from './choices';
import type { Choice, FoundAxis, Look, Schemes } from './choices';
import { isAmong, isNamedTheme, isThemeClass, meaningOf, schemeOf, THEME } from './markers';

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
  const theme = choose(marker);
  const alone = look(pageOf([theme])).matched;
  const byNight = look(pageOf([dark])).matched;
  return [...look(pageOf([dark, theme])).matched].some(
    (block) =>
      !byNight.has(block) &&
      (!alone.has(block) || block.declarations.some(({ value }) => /light-dark\(/i.test(value))),
  );
}

/** A class such as `.theme-toggle` is a component, which adds colours and changes none. */
function isComponent(marker: Marker, schemes: Choice[], look: Look): boolean {
  const hasColours = schemes.some((scheme) => look(pageOf([scheme])).colours.size > 0);
  return isThemeClass(marker) && hasColours && !changesColours(marker, schemes, look);
}

const attributeOf = (marker: Marker): string => meaningOf(marker).name;

export function findAxes(all: Marker[], found: Schemes, look: Look): Choices {
  const { light, dark, further, inferred } = found;
  const schemes = findSchemes(found, look);
  const taken = [light, dark, ...further].flatMap(({ markers }) => markers);
  // `[data-theme="night"]` is a mode by that name, even where it is the dark one too.
  const keepsName = (marker: Marker): boolean => isNamedTheme(marker) && isAmong(marker, inferred);
  const valued = all
    .filter((marker) => !schemeOf(marker) && mayChooseMode(meaningOf(marker)))
    .filter((marker) => keepsName(marker) || !isAmong(marker, taken))
    .filter((marker) => !isComponent(marker, schemes, look));

  const themeAttributes = new Set([...all.filter(schemeOf), ...taken].map(({ name }) => name));
  const isThemeAnAxis =
    !themeAttributes.has(THEME) &&
    valued.some((one) => attributeOf(one) === THEME && combinesWithDark(one, dark, look));
  if (!isThemeAnAxis) themeAttributes.add(THEME);

  const others: FoundAxis[] = [];
  let count = schemes.length;
  for (const name of new Set(valued.map(attributeOf))) {
    if (themeAttributes.has(name)) continue;
    const axis = findAxis(
      valued.filter((marker) => attributeOf(marker) === name),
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
  for (const theme of valued
    .filter((one) => themeAttributes.has(attributeOf(one)))
    .map(chooseTheme)) {
    const view = look(pageOf([theme]));
    const isKnown = known.some((other) => haveSameColours(view, other));
    if (isKnown && !theme.markers.some(keepsName)) synonyms.push(view);
    else if (view.colours.size > 0 && !themes.has(theme.name)) themes.set(theme.name, theme);
  }
  const isUsed = (choice: Choice): boolean =>
    !themes.has(choice.name) && (themes.size === 0 || look(pageOf([choice])).colours.size > 0);
  const choices = [...schemes.filter(isUsed), ...further, ...themes.values()];
  return { axes: [{ name: isThemeAnAxis ? 'mode' : 'theme', choices }, ...others], synonyms };
}
