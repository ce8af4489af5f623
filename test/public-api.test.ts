import { expect, test } from 'vitest';
import { listPublicApi, readSnapshot } from '../scripts/public-api';

const now = await listPublicApi();
const snapshot = readSnapshot();
const onlyIn = (lines, others) => lines.filter((line) => !others.includes(line));

test('no function, argument, type, subpath, flag or CSS variable has disappeared', () => {
  expect(onlyIn(snapshot, now)).toEqual([]);
});

test('everything new is in the snapshot, which `npm run api` extends', () => {
  expect(onlyIn(now, snapshot)).toEqual([]);
});
