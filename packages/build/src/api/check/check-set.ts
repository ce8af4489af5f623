import { worstGrade } from '@huewright/design';
import {
  BACKGROUNDS,
  hasValueIn,
  indexTokens,
  ownBackgroundOf,
  valueIn,
  type Token,
  type TokenSet,
} from '@huewright/tokens';
import { pictureOf } from '../../formats/picture/picture';
import type { Job } from '../../run/job';
import { createTokenFinder } from '../../sets/find-token';
import { pageColour } from '../../sets/page-colour';
import { withRoles } from '../../sets/roles';
import { isOpaque, isTranslucent } from '../../sets/roles/page';
import { statesPaletteTypes } from './chart-options';
import { checkCharts } from './charts';
import { choosePairs } from './choose-pairs';
import { checkPair } from './pairs';
import type { CheckOptions, CheckReport, CheckStatus } from './report';
import { modesIn } from './select-contexts';

/** The result of a pair or a palette in one mode, with its tokens in order. */
export interface Measured {
  result: CheckReport['pairs' | 'charts'][number];
  tokens: (Token | undefined)[];
  /** Whether another page would give another result. */
  restsOnPage: boolean;
}

/** Text can be read or it cannot, so a pair is never `fair`. */
const PAIR_GRADES = { passed: 'good', failed: 'poor' } as const;

const wasMeasured = ({ result }: Measured): boolean =>
  'slug' in result ? result.audit !== undefined : result.ratio !== undefined;

function showsPage(background: Token | undefined, mode: string, page: string): boolean {
  if (!background) return false;
  const { colour } = valueIn(background, mode);
  // A stand-in for a page has no id.
  return (background.id === '' && colour === page) || isTranslucent(colour);
}

function coverageOf(set: TokenSet, measured: Measured[]): CheckReport['coverage'] {
  const distinct = (key: (one: Measured) => string | []): number =>
    new Set(measured.flatMap(key)).size;
  const covered = new Set(measured.flatMap(({ tokens }) => tokens));
  return {
    modes: distinct(({ result }) => result.mode),
    pairs: distinct(({ result, tokens }) =>
      'slug' in result ? [] : tokens.map((token) => token?.id).join(),
    ),
    palettes: distinct(({ result }) => ('slug' in result ? result.slug : [])),
    colours: set.tokens.length,
    uncovered: set.tokens.filter((token) => !covered.has(token)).length,
  };
}

export function checkSet(
  given: TokenSet,
  job: Job,
  asked: CheckOptions,
): { report: CheckReport; all: Measured[] } {
  const { strict = false, ci = job.config.ci, type, separation, contrast, marks } = asked;
  const doubtsType = !type && (given.palettes.length === 0 || !statesPaletteTypes(job.file));
  const settings = { type, separation, contrast, marks, strict, doubtsType };
  const { report, options } = job.context;
  const set = withRoles(given, job.context);
  const [finder, tokenById] = [createTokenFinder(set), indexTokens(set)];
  const isPicture = pictureOf(set) !== undefined;
  const wanted = isPicture ? [] : choosePairs(set, { ...job.config, strict }, report);

  const modes = modesIn(set, options.contexts ?? {}, report);
  const pages = modes.map((mode) => [mode, pageColour(set, mode, report, finder)] as const);
  const pairs = pages.flatMap(([mode, page]) =>
    wanted.map((pair) => ({
      result: checkPair(pair, mode, page),
      tokens: pair.tokens,
      restsOnPage: showsPage(pair.tokens[1], mode, page),
    })),
  );
  const named = (options.charts ?? []).map((one) => (typeof one === 'string' ? one : one.tokens));
  const charts = pages.flatMap(([mode, page]) => {
    const palettes = set.palettes.filter(
      ({ tokens }) => tokens.length === 0 || tokens.some((id) => hasValueIn(tokenById(id), mode)),
    );
    return checkCharts({ ...set, palettes }, mode, page, settings).map((result) => {
      const palette = palettes.find(({ slug }) => slug === result.slug);
      const restsOnPage = palette?.type === 'categorical' && !ownBackgroundOf(set, palette);
      // One that was asked for must not pass unmeasured, and in CI none may.
      const isNeeded = named.includes(result.slug) || (ci && !isPicture);
      if (result.status === 'skipped' && isNeeded) result.status = 'failed';
      return { result, tokens: palette?.tokens.map(tokenById) ?? [], restsOnPage };
    });
  });
  const all: Measured[] = [...pairs, ...charts];
  const measured = all.filter(wasMeasured);
  const grade = worstGrade([
    ...pairs.flatMap(({ result: { status } }) => (status === 'skipped' ? [] : PAIR_GRADES[status])),
    ...charts.map(({ result }) => result.audit?.grade),
  ]);

  const count = (status: CheckStatus): number =>
    all.filter(({ result }) => result.status === status).length;
  const counts = { passed: count('passed'), failed: count('failed'), skipped: count('skipped') };
  if (counts.passed + counts.failed === 0 && !job.failed && !isPicture)
    report({
      severity: 'warning',
      code: 'nothing-checked',
      message:
        'Nothing was measured: no names here point to a chart palette, or to text and its background. Name them with --chart and --pair, or with "charts" and "pairs" in the config.',
    });
  // The usual page stands in for one that only a browser knows, and shows through a translucent one.
  const isKnown = (mode: string): boolean =>
    Object.hasOwn(set.backgrounds ?? {}, mode)
      ? isOpaque(set.backgrounds![mode]!)
      : !!finder.find('bg-primary');
  const assumed = pages.filter(
    ([mode]) =>
      !isKnown(mode) &&
      measured.some(({ result, restsOnPage }) => restsOnPage && result.mode === mode),
  );
  // A run that is named as dark, in a file with one mode, has been put on the usual dark page.
  const hasDarkPage = ({ palettes }: TokenSet): boolean =>
    palettes.some(({ background }) => background === BACKGROUNDS.dark);
  if (hasDarkPage(set) && !hasDarkPage(given)) assumed.push(['dark', BACKGROUNDS.dark]);
  const { metadata, axes } = set;
  return {
    all,
    report: {
      ...(grade && { grade }),
      name: metadata.name,
      ...(job.file && { file: job.file }),
      ...(axes && { axes }),
      ...(isPicture && { picture: true }),
      ...counts,
      coverage: coverageOf(set, measured),
      ...(assumed.length > 0 && { assumedPages: Object.fromEntries(assumed) }),
      pairs: pairs.map(({ result }) => result),
      charts: charts.map(({ result }) => result),
    },
  };
}
