import { labelClasses } from '@huewright/d3';
import { expect, test } from 'vitest';
import { noteReading } from '../src/studio/data/scale/breaks';
import { USUAL_CHOICES } from '../src/studio/data/scale/choices';
import { planScale } from '../src/studio/data/scale/plan';
import { listRamps } from '../src/studio/data/scale/ramps';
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
  [['1.5', '40'], '2,5; 7,5', ['< 2.5', '2.5 – 7.5', '≥ 7.5']],
  [['1.5', '400'], '100,200,300', ['< 100', '100 – 200', '200 – 300', '≥ 300']],
  [['1.5', '400'], '10 20 100', ['< 10', '10 – 20', '20 – 100', '≥ 100']],
  [['1.5', '9,000,000'], '1,200,300', ['< 1,200,300', '≥ 1,200,300']],
  [['31.01.2020', '31.01.2024'], '01.02.2022', ['< Feb 2022', '≥ Feb 2022']],
])('%j cut at %j has the classes %j', ([cells, breaks, labels]) => {
  const { description } = planOf(cells, { breaks });
  expect(labelClasses(description).map((label) => label.replace(/\s/g, ' '))).toEqual(labels);
});

test.for([
  ['5;10; 20;', ''],
  ['10; 5; 20', 'Read as 5; 10; 20.'],
  ['5; 5; 20', 'Read as 5; 20.'],
  ['1.000', 'Read as 1.'],
])('of the breaks %j the tab says %j', ([breaks, note]) => {
  const { description, column } = planOf(['1.5', '40'], { breaks });
  expect(noteReading(breaks, description.breaks, column)).toBe(note);
});

test('half of a range is not taken for a break below zero', () => {
  expect(() => planOf(['1.5', '40'], { breaks: '5; 10-' })).toThrow('“10-” is not a number.');
});

test('a ramp is called the user’s only if it is', () => {
  const ramps = listRamps({ ...DRAFT, own: ['diverging'] }, 'light');
  const shown = ramps.map(({ label, title }) => title ?? label);
  expect(shown.filter((title) => title.endsWith(' ramp'))).toEqual([
    'Example sequential ramp',
    'Your diverging ramp',
  ]);
});

test.for([
  ['Green|Reform|labour', { Green: '#0a52bf', Reform: '#c2410c', labour: '#111111' }],
  ['Reform|Green', { Reform: '#111111', Green: '#0a52bf' }],
  [
    'SNP|SNP|Green|Green|Labour|Labour|Reform',
    { SNP: '#c2410c', Green: '#0a52bf', Labour: '#111111' },
  ],
])('of %s, a category takes the colour that has its name', ([cells, colours]) => {
  const draft = { ...DRAFT, names: { categorical: ['Labour', '', 'Green'] } };
  const { scale } = planScale(columnOf(cells.split('|')), USUAL_CHOICES, draft, 'light');
  for (const [key, colour] of Object.entries(colours)) expect(scale(key)).toBe(colour);
});
