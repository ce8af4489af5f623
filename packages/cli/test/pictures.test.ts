import { scratch } from '#support/scratch';
import { existsSync, linkSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { encodePng } from '../../build/test/formats/picture/encode';
import { huewright } from './huewright';

const SVG = `<svg viewBox="0 0 200 150"><rect x="20" y="20" width="40" height="110" fill="#d62728"/><rect x="140" y="60" width="40" height="70" fill="#2ca02c"/></svg>`;
const colourAt = (x, y) => {
  if (y < 20 || y > 100 || x % 80 < 20 || x % 80 > 60) return [255, 255, 255];
  return x < 80 ? [214, 39, 40] : [44, 160, 44];
};
const PNG = encodePng(
  Array.from({ length: 120 }, (_, y) => Array.from({ length: 160 }, (_, x) => colourAt(x, y))),
);
const stops = ['blue', 'cyan', 'lime', 'yellow', 'red'].map(
  (colour, i) => `<stop offset="${i / 4}" stop-color="${colour}"/>`,
);
const RAINBOW = `<svg viewBox="0 0 400 150"><linearGradient id="g">${stops.join('')}</linearGradient><rect x="40" y="50" width="320" height="50" fill="url(#g)"/></svg>`;

function project() {
  const cwd = scratch({ 'a.svg': SVG, 'a.png': PNG, 'rainbow.svg': RAINBOW });
  return {
    cwd,
    run: (...args) => huewright(args, { cwd }),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
  };
}

it('check says what it found, who confuses it, where, and what it cannot see', () => {
  const { status, stdout } = project().run('check', 'a.svg');
  expect(status).toBe(1);
  for (const part of [
    /^Poor/,
    /2 colours on #ffffff, which is assumed/,
    /deuteranopia/,
    /#2ca02c is at 1[4-7]\d, \d+ \(.*right\)/,
    /labels or shapes/,
  ])
    expect(stdout).toMatch(part);
  expect(stdout).not.toMatch(/standard pair|distinct|a\.svg:1|.Poor/s);
});

it.each(['check', 'fix'])('%s says once that a picture was not measured', (command) => {
  const cwd = scratch({ 'empty.svg': '<svg width="99" height="99"/>' });
  const { status, stdout, stderr } = huewright([command, 'empty.svg'], { cwd });
  expect([status, stdout.match(/no bars/g), stderr]).toEqual([1, ['no bars'], '']);
});

it('fix writes a copy that passes, and never over its input', () => {
  const { cwd, run, read } = project();
  const { status, stdout } = run('fix', 'a.svg', '-o', 'b.svg');
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/Grade +poor +good[^]*becomes[^]*Wrote b\.svg/),
  ]);
  expect(run('check', '--strict', 'b.svg').status).toBe(0);
  symlinkSync(join(cwd, 'a.svg'), join(cwd, 'soft.svg'));
  linkSync(join(cwd, 'a.svg'), join(cwd, 'hard.svg'));
  for (const name of ['a.svg', 'soft.svg', 'hard.svg'])
    expect(run('fix', 'a.svg', '-o', name)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/overwrite/),
    });
  expect(read('a.svg')).toBe(SVG);
});

it('fix says what to change in a PNG, and which ramp to use for a rainbow', () => {
  const { cwd, run } = project();
  expect(run('fix', 'a.png')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/change #(d62728|2ca02c) to #/),
  });
  expect(run('fix', 'rainbow.svg', '-o', 'b.svg')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/our ramp (sequential|divergent)-[^]*Nothing was written/),
  });
  expect(existsSync(join(cwd, 'b.svg'))).toBe(false);
  expect(run('fix', '#d62728,#2ca02c', '-o', 'b.svg').status).toBe(2);
});

it('build lifts the palette out of a picture, and preview shows it under each vision', () => {
  const { run, read } = project();
  expect(run('build', 'a.png', '--format', 'palettejson').status).toBe(0);
  const [{ colors }] = JSON.parse(read('a.palette.json')).palettes;
  expect(colors.map(({ hex }) => hex.toLowerCase()).sort()).toEqual(['#2ca02c', '#d62728']);
  expect(run('preview', 'a.png').status).toBe(0);
  expect(read('a.preview.html')).toContain(PNG.toString('base64'));
  expect(read('a.preview.html').match(/<use href="#picture" filter/g)).toHaveLength(4);
});
