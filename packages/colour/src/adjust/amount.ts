/** Passes a finite number through. Anything else would come out as black. */
export function checkAmount(amount: number): number {
  if (Number.isFinite(amount)) return amount;
  throw new TypeError(`An amount is a finite number, not ${String(amount)}.`);
}
