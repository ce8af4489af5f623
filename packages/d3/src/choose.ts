/** The entry that an option names. Throws with the allowed names for any other. */
export function choose<Choices extends object>(
  option: string,
  choices: Choices,
  name: keyof Choices,
): Choices[keyof Choices] {
  if (Object.hasOwn(choices, name)) return choices[name];
  const allowed = Object.keys(choices).join('", "');
  throw new RangeError(`The ${option} must be one of "${allowed}"; got "${String(name)}".`);
}
