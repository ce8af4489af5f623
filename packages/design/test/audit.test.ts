import { distance, toHex, toOklch } from '@huewright/colour';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyFix, auditPalette, describeAccessibility, describeCheck, separation } from '../src';
import { turn } from '../src/paint/hue';
import { BLUES, TABLEAU, OBSERVABLE, OKABE_ITO, RED_BLUE, RED_GREEN, VIRIDIS } from './palettes';

const hex = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
const turnBetween = (a, b) => Math.abs(turn(toOklch(a).h, toOklch(b).h));
const failing = (audit) => audit.checks.filter(({ passed }) => !passed).map((c) => c.measure);

describe('auditPalette', () => {
  it('passes distinct colours that stand out from the page', () => {
    const audit = auditPalette(['#0A52BF', 'rgb(186 140 0)', '73253d']);
    expect(audit).toMatchObject({ passed: true, failures: [], background: '#ffffff' });
    expect(audit.colours).toEqual(['#0a52bf', '#ba8c00', '#73253d']);
    expect(JSON.parse(JSON.stringify(audit))).toEqual(audit);
  });

  it('lists each faint colour and each close pair, the closest first', () => {
    const { failures, worstPair } = auditPalette(OKABE_ITO, { fixes: false });
    const of = (name) => failures.filter(({ measure }) => measure === name);
    expect(of('contrast').map(({ indices }) => indices)).toEqual([[1], [2], [4]]);
    expect(of('separation')[0]).toMatchObject({
      indices: worstPair.indices,
      message: '#e69f00 and #cc79a7 are 7.9 apart under tritanopia, and need 14.',
      effect:
        'Readers with blue-yellow colour blindness (tritanopia) will find these two series hard to tell apart.',
    });
    expect(failures.some(({ fix }) => fix)).toBe(false);
  });

  it('counts the leading colours that stay distinct under each vision', () => {
    const { distinct } = auditPalette(OBSERVABLE, { fixes: false });
    expect(Object.keys(distinct)).toHaveLength(5);
    for (const [vision, count] of Object.entries(distinct)) {
      expect(separation(OBSERVABLE.slice(0, count), [vision])).toBeGreaterThanOrEqual(14);
      if (count < 8) expect(separation(OBSERVABLE.slice(0, count + 1), [vision])).toBeLessThan(14);
    }
  });

  it('measures translucent colours as they are seen on the background', () => {
    const audit = auditPalette(['#fff3'], { background: 'black' });
    expect([audit.colours, failing(audit)]).toEqual([['#333333'], ['contrast']]);
  });

  it('takes other targets, and the default for one that is undefined', () => {
    expect(auditPalette(OKABE_ITO, { separation: 7, contrast: 1 }).passed).toBe(true);
    expect(auditPalette(OKABE_ITO, { separation: undefined, contrast: 1 }).passed).toBe(false);
  });

  it.each([
    [[], {}, 'an array of 1 or more'],
    ['#f00,#00f', {}, 'an array of 1 or more'],
    [['red'], { type: 'diverging' }, 'an array of 2 or more'],
    [['red'], { type: 'ordinal' }, 'categorical, sequential or diverging'],
    [['red', 'blu'], {}, '"blu" is not a colour'],
    [['red'], { separation: NaN }, 'from 0 to 100, not NaN'],
  ])('refuses %j with %j', (colours, options, message) => {
    expect(() => auditPalette(colours, options)).toThrow(message);
  });
});

describe('fixes', () => {
  it.each([
    ['four of Okabe-Ito', 'categorical', OKABE_ITO.slice(1, 5), ['contrast', 'separation']],
    ['one colour three times', 'categorical', Array(3).fill('#336699'), ['separation']],
    ['viridis', 'sequential', VIRIDIS, ['unevenness']],
    ['Blues', 'sequential', BLUES, ['unevenness', 'meanStep']],
    [
      'a rainbow',
      'sequential',
      ['#f00', '#ff0', '#0f0', '#0ff', '#00f'],
      ['reversals', 'unevenness'],
    ],
    ['RdBu', 'diverging', RED_BLUE, ['mirroredGap']],
    ['RdYlGn', 'diverging', RED_GREEN, ['mirroredGap', 'mirroredSeparation']],
    ['a kinked RdBu', 'diverging', RED_BLUE.with(8, '#e0f0ff'), ['reversals', 'mirroredGap']],
  ])('taken one by one make %s pass', (_, type, colours, measures) => {
    let audit = auditPalette(colours, { type });
    expect(failing(audit)).toEqual(measures);
    for (let round = 0; round < 30 && !audit.passed; round++)
      audit = auditPalette(applyFix(audit.colours, audit.failures[0].fix), { type });
    expect(audit.failures).toEqual([]);
  });

  it.each(['categorical', 'sequential', 'diverging'])('each mend their %s failure', (type) => {
    const same = (a, b) =>
      a.measure === b.measure && (type !== 'categorical' || `${a.indices}` === `${b.indices}`);
    fc.assert(
      fc.property(fc.array(hex, { minLength: 2, maxLength: 6 }), hex, (colours, background) => {
        for (const failure of auditPalette(colours, { type, background }).failures) {
          if (!failure.fix) continue;
          if (type === 'categorical') expect(failure.fix).toHaveLength(1);
          const options = { type, background, fixes: false };
          const after = auditPalette(applyFix(colours, failure.fix), options);
          expect(after.failures.filter((other) => same(other, failure))).toEqual([]);
        }
      }),
      { numRuns: 15 },
    );
  });

  it('for a close pair are as small as any of the same hue that trial finds', () => {
    const pair = ['#d62728', '#3a7d21'];
    const [{ from, to }] = auditPalette(pair).failures[0].fix;
    const channel = fc.integer({ min: -40, max: 40 });
    fc.assert(
      fc.property(fc.nat(1), fc.tuple(channel, channel, channel), (index, move) => {
        const [r, g, b] = move.map(
          (by, i) => (parseInt(pair[index].substr(1 + 2 * i, 2), 16) + by) / 255,
        );
        const moved = toHex({ mode: 'rgb', r, g, b });
        if (
          turnBetween(pair[index], moved) < 3 &&
          distance(pair[index], moved) < distance(from, to) - 0.25
        )
          expect(auditPalette(pair.with(index, moved), { fixes: false }).passed).toBe(false);
      }),
      { numRuns: 2000 },
    );
  });

  it('taken one after another leave each of Tableau 10 its hue', () => {
    let audit = auditPalette(TABLEAU);
    for (let round = 0; round < 6; round++)
      audit = auditPalette(applyFix(audit.colours, audit.failures.findLast(({ fix }) => fix).fix));
    expect(audit.colours).not.toEqual(TABLEAU);
    audit.colours.forEach((colour, i) => expect(turnBetween(colour, TABLEAU[i])).toBeLessThan(15));
  });

  it.each([
    ['categorical', ['#d62728', '#2ca02c', '#ffee00'], [0, 2], [1]],
    ['sequential', ['#ffffff', '#eeeeee', '#dddddd', '#000000'], [0, 3], [1, 2]],
  ])('leave the locked colours of a %s palette alone', (type, colours, locked, moved) => {
    const changes = auditPalette(colours, { type, locked }).failures.flatMap(({ fix = [] }) => fix);
    expect([...new Set(changes.map(({ index }) => index))]).toEqual(moved);
  });

  it('are absent where nothing can pass', () => {
    const [failure] = auditPalette(['#777'], { background: '#777', contrast: 10 }).failures;
    expect(failure).not.toHaveProperty('fix');
  });
});

describe('advice', () => {
  it.each([
    ['viridis', 'sequential', VIRIDIS, 'somewhat uneven'],
    ['Blues', 'sequential', BLUES, 'fewer classes'],
    ['RdBu', 'divergent', RED_BLUE, 'One side is a little darker'],
  ])('is given for %s, which still does not pass', (_, type, ramp, words) => {
    const { advice, passed } = auditPalette(ramp, { type, fixes: false });
    expect([advice, passed]).toEqual([expect.stringContaining(words), false]);
  });

  it.each([
    ['a rainbow', 'sequential', ['#f00', '#ff0', '#0f0', '#0ff', '#00f']],
    ['a ramp that stalls', 'sequential', BLUES.with(5, '#91c1de')],
    ['a ramp too short to read', 'sequential', ['#fff', '#f0f0f0', '#e0e0e0']],
    ['RdYlGn', 'diverging', RED_GREEN],
  ])('is not given for %s', (_, type, ramp) => {
    const { advice, passed } = auditPalette(ramp, { type, fixes: false });
    expect([advice, passed]).toEqual([undefined, false]);
  });
});

describe('describeCheck', () => {
  it.each([
    ['separation', 13.99, 14, '13.9', 'at least 14'],
    ['contrast', 2.999, 3, '2.99:1', 'at least 3:1'],
    ['unevenness', 0.05001, 0.05, '5.1%', 'at most 5%'],
  ])('rounds %s towards failure', (measure, value, target, valueText, targetText) => {
    expect(describeCheck({ measure, value, target })).toMatchObject({
      value: valueText,
      target: targetText,
    });
  });
});

describe('describeAccessibility', () => {
  it('gives the classes that stay distinct, and says which targets are missed', () => {
    const block = describeAccessibility(OKABE_ITO, { separation: 7 });
    expect(block.cvdTestedFor).toEqual(Object.keys(block.cvdMaxDistinctClasses));
    expect(block.cvdMaxDistinctClasses).toMatchObject({
      protanopia: 8,
      deuteranopia: 8,
      tritanopia: 8,
    });
    expect(block.notes).toContain('Contrast 1.32:1 (misses the target of at least 3:1).');
    expect(block.notes).toContain('Separation 7.9 (meets the target of at least 7).');
  });

  it('takes a ramp of one colour', () => {
    expect(
      describeAccessibility(['red'], { type: 'sequential' }).cvdMaxDistinctClasses.protanopia,
    ).toBe(1);
  });
});
