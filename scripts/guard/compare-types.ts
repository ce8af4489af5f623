import ts from 'typescript';

const isOurs = ({ declarations = [] }: ts.Symbol): boolean =>
  declarations.some((node) => !node.getSourceFile().fileName.includes('/node_modules/'));

/** The same arguments in another order, which types miss where both are colours. */
function movedArguments(released: ts.Signature, now: ts.Signature): string[] {
  const names = now.parameters.map(({ name }) => name);
  return released.parameters
    .filter(({ name }, i) => names.includes(name) && names[i] !== name)
    .map(({ name }) => name);
}

/**
 * Finds what assignability lets through: an optional member or a last argument that has gone,
 * arguments that have changed places, and a method that takes less than it did.
 */
export function createPartsComparer(
  checker: ts.TypeChecker,
): (path: string, released: ts.Type, now: ts.Type) => string[] {
  const typeOf = (symbol: ts.Symbol): ts.Type => checker.getTypeOfSymbol(symbol);
  const compared = new Set<ts.Symbol>();

  function compareCalls(path: string, released: ts.Signature, now: ts.Signature): string[] {
    const moved = movedArguments(released, now);
    if (moved.length > 0) return [`${path} takes ${moved.join(' and ')} in another place`];
    const ofArguments = released.parameters.flatMap((parameter, i) => {
      const [name, successor] = [`${path}(${parameter.name})`, now.parameters[i]];
      if (!successor) return [`${name} is gone`];
      const isComparable = !released.typeParameters && !now.typeParameters;
      if (isComparable && !checker.isTypeAssignableTo(typeOf(parameter), typeOf(successor)))
        return [`${name} no longer takes all that it did`];
      return compare(name, typeOf(parameter), typeOf(successor));
    });
    return [...ofArguments, ...compare(`${path}()`, released.getReturnType(), now.getReturnType())];
  }

  /** A released overload must live on in one of the present ones. */
  function compareOverloads(path: string, released: ts.Type, now: ts.Type): string[] {
    return released.getCallSignatures().flatMap((signature) => {
      const attempts = now.getCallSignatures().map((next) => compareCalls(path, signature, next));
      return attempts.sort((a, b) => a.length - b.length)[0] ?? [`${path} cannot be called`];
    });
  }

  function compareMembers(path: string, released: ts.Type, now: ts.Type): string[] {
    const choices = now.isUnion() ? now.types : [now];
    return released
      .getProperties()
      .filter(isOurs)
      .flatMap((member) => {
        const name = `${path}.${member.name}`;
        const successor = choices.map((type) => type.getProperty(member.name)).find(Boolean);
        if (!successor) return [`${name} is gone`];
        // Types may hold themselves, as a pipeline's methods do.
        const declared = member.declarations?.[0] && declaredSymbol(member.declarations[0]);
        if (compared.has(declared ?? member)) return [];
        compared.add(declared ?? member);
        return compare(name, typeOf(member), typeOf(successor));
      });
  }

  function declaredSymbol(node: ts.Declaration): ts.Symbol | undefined {
    const name = ts.getNameOfDeclaration(node);
    return name && checker.getSymbolAtLocation(name);
  }

  function compare(path: string, releasedOrNull: ts.Type, nowOrNull: ts.Type): string[] {
    const released = checker.getNonNullableType(releasedOrNull);
    const now = checker.getNonNullableType(nowOrNull);
    const isForeign = released.symbol !== undefined && !isOurs(released.symbol);
    if (released === now || isForeign) return [];
    return [...compareOverloads(path, released, now), ...compareMembers(path, released, now)];
  }

  return compare;
}
