import { parseList, parseNumber } from '@huewright/build';
import { InvalidArgumentError } from 'commander';

type Parser<Value> = (text: string, earlier: Value | undefined) => Value;

/** Makes whatever a parser throws a mistake of usage. */
export const asUsage =
  <Value>(parse: Parser<Value>): Parser<Value> =>
  (text, earlier) => {
    try {
      return parse(text, earlier);
    } catch (error) {
      throw new InvalidArgumentError(error instanceof Error ? error.message : String(error));
    }
  };

/** Parses `a,b`, and adds to the values of the same flag given earlier. */
export const parseListFlag = asUsage<string[]>(parseList);

export const parseNumberFlag = asUsage<number>(parseNumber);
