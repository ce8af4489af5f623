import type { ClassMethod } from '@huewright/d3';

export type Method = ClassMethod | 'smooth';

export const METHODS: Record<Method, { label: string; use: string }> = {
  natural: { label: 'Natural', use: 'Breaks in the gaps between clusters' },
  quantile: { label: 'Quantile', use: 'About as many rows in each class' },
  equal: { label: 'Equal', use: 'Classes of equal width' },
  pretty: { label: 'Pretty', use: 'Breaks at round numbers' },
  log: { label: 'Log', use: 'Equal ratios, for a long tail' },
  smooth: { label: 'Smooth', use: 'No classes: a colour for each value' },
};

export const ORDERS = {
  natural: 'From least to most',
  table: 'As in the table',
  frequency: 'Commonest first',
  own: 'Your own',
};
export type Order = keyof typeof ORDERS;

export interface ScaleChoices {
  method: Method;
  classes: number;
  round: boolean;
  /** Breaks of the user's own, as they were typed. They take the place of the method. */
  breaks: string;
  /** The label of a ramp. Blank leaves it to the data. */
  ramp: string;
  reverse: boolean;
  /** As it was typed. Blank leaves it to the data. */
  middle: string;
  /** Absent leaves it to the data. */
  order?: Order;
  /** The categories in the user's own order. */
  keys: string[];
}

export const USUAL_CHOICES: ScaleChoices = {
  method: 'natural',
  classes: 5,
  round: false,
  breaks: '',
  ramp: '',
  reverse: false,
  middle: '',
  keys: [],
};

/** The choices that would suit any column, without those that were made for one. */
export const forAnotherColumn = ({ method, classes, round }: ScaleChoices): ScaleChoices => ({
  ...USUAL_CHOICES,
  method,
  classes,
  round,
});
