/** What the field that sent an event now holds. */
export const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;
