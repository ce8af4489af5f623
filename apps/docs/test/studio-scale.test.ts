import { labelClasses } from '@huewright/d3';
import { expect, test } from 'vitest';
import { USUAL_CHOICES } from '../src/studio/data/scale/choices';
import { planScale } from '../src/studio/data/scale/plan';
import { columnOf, DRAFT } from './studio-fixtures';

const planOf = (cells, choices) =>
  planScale(columnOf(cells), { ...USUAL_CHOICES, ...choices }, DRAFT, 'light');

test.for([
  ['Agree|Refused|Disagree|Neutral', 'Disagree|Neutral|Agree|Refused', 'two hues'],
  ['Often|Never|Sometimes', 'Never|Sometimes|Often', 'one hue'],
  ['65+|Under 18|18-64', 'Under 18|18-64|65+', 'one hue'],
  ['März|Januar|Oktober', 'Januar|März|Oktober', 'one hue'],
  ['NO|DE|SE', 'NO|DE|SE', 'no ramp'],
  ['Sam|Mar', 'Sam|Mar', 'no ramp'],
  ['10001|00501', '10001|00501', 'no ramp'],
  ['Wind|Coal', 'Wind|Coal', 'no ramp'],
])('the categories %s stand as %s, with %s', ([cells, keys, ramp]) => {
  const { scale, options } = planOf(cells.split('|'));
  expect(scale.domain().join('|')).toBe(keys);
  const { palette } = options;
  expect(Array.isArray(palette) ? 'two hues' : palette ? 'one hue' : 'no ramp').toBe(ramp);
});

test('a column diverges around zero only if it has both signs', () => {
  expect(planOf(['-4', '1', '9']).description.middle).toBe(0);
  expect(planOf(['0', '1', '9']).description.middle).toBeUndefined();
  expect(planOf(['-4', '1', '9'], { ramp: 'Blue' }).description.middle).toBeUndefined();
});

test.for([
  [['3,7 %', '9,2 %'], '4,5', ['< 4,5 %', '≥ 4,5 %']],
  [['3,7 %', '9,2 %'], '4.5', ['< 4,5 %', '≥ 4,5 %']],
  [['$1,200.50', '$9,000'], '5,000', ['< $5,000', '≥ $5,000']],
  [['1 200,5', '19 000'], '5 000', ['< 5 000', '≥ 5 000']],
  [['1.5', '40'], '20,10', ['< 10', '10 – 20', '≥ 20']],
  [['1.5', '40'], '10 20', ['< 10', '10 – 20', '≥ 20']],
  [['1.5', '4000'], '100, 2,000', ['< 100', '100 – 2000', '≥ 2000']],
  [['31.01.2020', '31.01.2024'], '01.02.2022', ['< Feb 2022', '≥ Feb 2022']],
])('%j cut at %j has the classes %j', ([cells, breaks, labels]) => {
  const { description } = planOf(cells, { breaks });
  expect(labelClasses(description).map((label) => label.replace(/\s/g, ' '))).toEqual(labels);
});
