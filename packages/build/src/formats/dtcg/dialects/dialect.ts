import type { Reading } from '../document/reading';
import type { Plan } from '../resolver/plan';

/** A step from one tool's way of writing tokens to DTCG. It leaves alone what is not in that way. */
export type Dialect = (plan: Plan, reading: Reading) => Plan;
