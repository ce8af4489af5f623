import type { ModeSuffix } from './model/mode';

/** For each mode, the stops of some ramps from step 1, as hex digits with spaces between. */
type Ramps = Record<ModeSuffix, Record<string, string>>;

/** Names each stop as `s-blue-1-l` is named. Lists take much less room in a bundle than names do. */
export function nameStops<Name extends string>(ramps: Ramps): Record<Name, string> {
  const colours: Record<string, string> = {};
  for (const [mode, lists] of Object.entries(ramps))
    for (const [ramp, stops] of Object.entries(lists))
      stops.split(' ').forEach((digits, i) => (colours[`${ramp}-${i + 1}-${mode}`] = `#${digits}`));
  return colours;
}
