import type { Findings } from './findings';
import {
  warnOfGapsInModes,
  warnOfInlineOverrides,
  warnOfPassedOver,
  warnOfUnknownVariables,
} from './gaps';
import { warnOfBeatenModes, warnOfTwoDarks, warnOfUnappliedRules } from './rules';
import { reportBadValues, reportCycles, warnOfLostSemicolons } from './values';

/** Reports all that could change a colour and did not reach the tokens. */
export function reportProblems(findings: Findings, withDefaults: boolean): void {
  reportCycles(findings);
  warnOfLostSemicolons(findings);
  reportBadValues(findings);
  warnOfUnappliedRules(findings);
  warnOfBeatenModes(findings);
  warnOfTwoDarks(findings);
  warnOfGapsInModes(findings);
  warnOfInlineOverrides(findings);
  warnOfUnknownVariables(findings, withDefaults);
  warnOfPassedOver(findings);
}
