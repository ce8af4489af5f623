// The schema allows no extra keys, so what a palette is measured against travels in its tags.
import { parseCssColour } from '@huewright/colour';
import type { ChartPalette } from '@huewright/tokens';

export type Targets = Pick<ChartPalette, 'separation' | 'contrast' | 'background'>;

const TARGET_TAG = /^huewright:(separation|contrast|background)=(.*)$/;
const RANGES = { separation: { least: 0, most: 100 }, contrast: { least: 1, most: 21 } };

export const toTargetTags = ({ separation, contrast, background }: Targets): string[] =>
  Object.entries({ separation, contrast, background })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `huewright:${name}=${value}`);

function readTarget(tag: string): Targets | undefined {
  const [, name, text = ''] = TARGET_TAG.exec(tag) ?? [];
  if (name === 'background') return parseCssColour(text) && { background: text };
  if (name !== 'separation' && name !== 'contrast') return undefined;
  const { least, most } = RANGES[name];
  const value = text.trim() === '' ? NaN : Number(text);
  return value >= least && value <= most ? { [name]: value } : undefined;
}

/** Parts the targets from the other tags. `onUnread` is told of one of ours that makes no sense. */
export function readTargetTags(
  all: string[] | undefined,
  onUnread: (tag: string) => void,
): Targets & { tags?: string[] } {
  const targets: Targets = {};
  const tags: string[] = [];
  for (const tag of all ?? []) {
    const target = readTarget(tag);
    if (target) Object.assign(targets, target);
    else tags.push(tag);
    if (!target && tag.startsWith('huewright:')) onUnread(tag);
  }
  if (tags.length === all?.length) return { tags };
  return tags.length > 0 ? { ...targets, tags } : targets;
}
