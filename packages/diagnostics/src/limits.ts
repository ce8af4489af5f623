import type { Diagnostic } from './diagnostic';

export const LIMITS = {
  fileBytes: 32 * 1024 * 1024,
  tokens: 500_000,
  depth: 100,
} as const;

const DESCRIPTIONS: Record<keyof typeof LIMITS, string> = {
  fileBytes: '32 MB a file. Split it into smaller files',
  tokens: '500,000 tokens. Split the set and build each part alone',
  depth: '100 levels. Flatten it',
};

/**
 * The error for input past a limit. `subject` starts the sentence: "This file", "The nesting".
 * @internal
 */
export function limitExceeded(limit: keyof typeof LIMITS, subject: string): Diagnostic {
  return {
    severity: 'error',
    code: 'limit-exceeded',
    message: `${subject} is over the limit of ${DESCRIPTIONS[limit]}.`,
  };
}
