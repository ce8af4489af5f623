import type ts from 'typescript';
import { isOurs } from './declared-text';

/** One thing as it was released and as it is now, and the way to it from its export. */
export interface Compared<T = ts.Type> {
  path: string;
  released: T;
  now: T;
  /**
   * Whether its arguments can be compared by type. They cannot inside a generic function, whose
   * two copies have different type parameters, and need not be inside an argument that was.
   */
  hasPlainArguments: boolean;
}

/** The same arguments in another order, which types miss where both are colours. */
function movedArguments({ released, now }: Compared<ts.Signature>): string[] {
  const names = now.parameters.map(({ name }) => name);
  return released.parameters
    .filter(({ name }, i) => names.includes(name) && names[i] !== name)
    .map(({ name }) => name);
}

/**
 * Finds what assignability lets through: an optional member or a last argument that has gone,
 * arguments that have changed places, and a method that takes less than it did.
 */
export function createPartsComparer(checker: ts.TypeChecker): (types: Compared) => string[] {
  const typeOf = (symbol: ts.Symbol): ts.Type => checker.getTypeOfSymbol(symbol);
  // Types may hold themselves, as a pipeline's methods do.
  const visited = new Set<ts.Node | undefined>();

  function compareCalls(calls: Compared<ts.Signature>): string[] {
    const { path, released, now } = calls;
    const moved = movedArguments(calls);
    if (moved.length > 0) return [`${path} takes ${moved.join(' and ')} in another place`];

    const hasPlainArguments =
      calls.hasPlainArguments && !released.typeParameters && !now.typeParameters;
    const ofArguments = released.parameters.flatMap((parameter, i) => {
      const [name, successor] = [`${path}(${parameter.name})`, now.parameters[i]];
      if (!successor) return [`${name} is gone`];
      const types = { released: typeOf(parameter), now: typeOf(successor) };
      if (hasPlainArguments && !checker.isTypeAssignableTo(types.released, types.now))
        return [`${name} no longer takes all that it did`];
      return compare({ path: name, ...types, hasPlainArguments: false });
    });
    const results = { released: released.getReturnType(), now: now.getReturnType() };
    return [...ofArguments, ...compare({ path: `${path}()`, ...results, hasPlainArguments })];
  }

  /** A released overload must live on in one of the present ones. */
  function compareOverloads(types: Compared): string[] {
    return types.released.getCallSignatures().flatMap((released) => {
      const attempts = types.now
        .getCallSignatures()
        .map((now) => compareCalls({ ...types, released, now }));
      return attempts.sort((a, b) => a.length - b.length)[0] ?? [`${types.path} cannot be called`];
    });
  }

  function compareMembers(types: Compared): string[] {
    const choices = types.now.isUnion() ? types.now.types : [types.now];
    const members = types.released.getProperties().filter(isOurs);
    return members.flatMap((member) => {
      const path = `${types.path}.${member.name}`;
      const successor = choices.map((type) => type.getProperty(member.name)).find(Boolean);
      if (!successor) return [`${path} is gone`];
      if (visited.has(member.declarations?.[0])) return [];
      visited.add(member.declarations?.[0]);
      return compare({ ...types, path, released: typeOf(member), now: typeOf(successor) });
    });
  }

  function compare(nullable: Compared): string[] {
    const released = checker.getNonNullableType(nullable.released);
    const now = checker.getNonNullableType(nullable.now);
    const isForeign = released.symbol !== undefined && !isOurs(released.symbol);
    if (released === now || isForeign) return [];
    const types = { ...nullable, released, now };
    return [...compareOverloads(types), ...compareMembers(types)];
  }

  return (types) => {
    visited.clear();
    return compare(types);
  };
}
