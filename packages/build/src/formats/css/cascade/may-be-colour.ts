const OTHER_THAN_COLOUR =
  /(?:^|[-_])(?:font|size|sizes|radius|space|spacing|width|height|gap|padding|margin|duration|delay|ease|easing|animation|animate|transition|weight|leading|tracking|opacity|index|layer|ratio|gradient|shadow|image|family|offset)(?:$|[-_\d])/i;

/** All that says whether `var(--elsewhere)` is a colour is what the variable is called. */
export const mayBeColour = (name: string): boolean =>
  /colou?r/i.test(name) || !OTHER_THAN_COLOUR.test(name);
