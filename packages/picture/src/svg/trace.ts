// Which written colour paints a series? Opacity, classes and variables stand between the two, so
// the likely ones are changed in turn, to see whether the picture follows.
import { blend, distance, toHex, toOklch, toRgb } from '@huewright/colour';
import { dot, minus, plus, type Rgb } from '../rgb';
import type { Pixels, Place } from '../types';
import { replaceColours, type WrittenColour } from './written-colours';

export type RenderSvg = (svg: string) => Promise<Pixels>;

/** Where a series' colour comes from. */
export interface Source {
  hex: string;
  /** Everywhere that it is written. */
  uses: WrittenColour[];
  /** How far the series moves for each step of the written colour: its opacity, as a rule. */
  strength: number;
}

const MOST_TRIED = 6;
const LEAST_STRENGTH = 0.03;
const AXES_AND_TEXT = /text|tspan|axis|tick|grid|domain|label|title/i;

export const isGrey = (hex: string): boolean => toOklch(hex).c < 0.03;

/** From 0 to 1. */
function channels(colour: string): Rgb {
  const { r, g, b } = toRgb(colour);
  return [r, g, b];
}

/** The change in each channel from one colour to another. */
export const stepBetween = (from: string, to: string): Rgb => minus(channels(to), channels(from));

/** A colour moved by `times` a step, as far as sRGB goes. */
export function moved(hex: string, step: Rgb, times: number): string {
  const [r, g, b] = plus(channels(hex), step, times);
  return toHex({ mode: 'rgb', r, g, b });
}

/** The opacity at which `written` comes nearest to `seen` on the page, and how near that is. */
function fit(written: string, seen: string, page: string): { opacity: number; miss: number } {
  const full = stepBetween(page, written);
  const opacity = Math.min(1, Math.max(0, dot(stepBetween(page, seen), full) / dot(full, full)));
  return { opacity, miss: distance(moved(page, full, opacity), seen) };
}

/**
 * Groups the colours that change together. A label in a series' hue is meant to match it, but text
 * and axes are grey by chance, so a grey is grouped by what it paints, and theirs is left out.
 */
export function groupColours(written: WrittenColour[], page: string): WrittenColour[][] {
  const groups = new Map<string, WrittenColour[]>();
  for (const use of written) {
    const { hex, property, owner } = use;
    if (hex === page || (isGrey(hex) && AXES_AND_TEXT.test(owner))) continue;
    const key = isGrey(hex) ? `${hex} ${property}` : hex;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(use);
  }
  return [...groups.values()];
}

export function colourAt({ data, width }: Pixels, { x, y }: Place, page: string): string {
  const at = (y * width + x) * 4;
  const [r = 0, g = 0, b = 0, alpha] = Array.from(data.subarray(at, at + 4), (byte) => byte / 255);
  return toHex(blend({ mode: 'rgb', r, g, b, alpha }, page));
}

export interface Chart {
  svg: string;
  image: Pixels;
  page: string;
  groups: WrittenColour[][];
  render: RenderSvg;
}

/** Nothing for a colour that is not written in the file, such as that of an image inside it. */
export async function traceSeries(
  seen: string,
  place: Place,
  chart: Chart,
): Promise<Source | undefined> {
  const { svg, image, page, groups, render } = chart;
  const likely = groups
    .map((uses) => ({ uses, hex: uses[0]!.hex, ...fit(uses[0]!.hex, seen, page) }))
    .sort((a, b) => a.miss - a.opacity - (b.miss - b.opacity));

  for (const { uses, hex, opacity, miss } of likely.slice(0, MOST_TRIED)) {
    const away = channels(hex).map((value) => (value < 0.5 ? 1 : -1)) as Rgb;
    const trial = moved(hex, away, 0.25);
    const changed = await render(replaceColours(svg, new Map(uses.map((use) => [use, trial]))));
    const push = stepBetween(hex, trial);
    const strength =
      dot(stepBetween(colourAt(image, place, page), colourAt(changed, place, page)), push) /
      dot(push, push);
    // One pixel may be at a thin line's edge, so a close fit is the better measure.
    if (strength > LEAST_STRENGTH) return { hex, uses, strength: miss < 1 ? opacity : strength };
  }
  return undefined;
}

/** What a series has become in `drawn`. Its pixel may be at a thin line's edge, and so part page. */
export function followSeries(seen: string, place: Place, chart: Chart, drawn: Pixels): string {
  const { image, page } = chart;
  const [before, after] = [colourAt(image, place, page), colourAt(drawn, place, page)];
  const cover = fit(seen, before, page).opacity || 1;
  return moved(seen, stepBetween(before, after), 1 / cover);
}
