import type { Findings } from './findings';
import {
  warnOfGapsInModes,
  warnOfInlineOverrides,
  warnOfPassedOver,
  warnOfUnknownVariables,
} from './gaps';
import { warnOfBeatenModes, warnOfTwoDarks } from './rules';
import { warnOfUnreadRules } from './unread-rules';
import { reportBadValues, reportCycles, warnOfLostSemicolons } from './values';

/** Reports all that could change a colour and did not reach the tokens. */
export function reportProblems(made: Omit<Findings, 'warn'>, withDefaults: boolean): void {
  const findings: Findings = {
    ...made,
    warn: (code, message, at) =>
      made.report({ severity: 'warning', code, message, ...at?.locate() }),
  };
  reportCycles(findings);
  warnOfLostSemicolons(findings);
  reportBadValues(findings);
  warnOfUnreadRules(findings);
  warnOfBeatenModes(findings);
  warnOfTwoDarks(findings);
  warnOfGapsInModes(findings);
  warnOfInlineOverrides(findings);
  warnOfUnknownVariables(findings, withDefaults);
  warnOfPassedOver(findings);
}
