import { describeElement, invalidValue } from '@psidium/internal';
import { convertEach } from '../checks';
import { addRule, isSubtype } from './subtyping';
import { toTypeToken, type TypeLike, type TypeOf } from './type-token';

/**
 * Declares what `implements` and an interface's `extends` say, which compiling erases. The compiler checks that the
 * type is assignable to each supertype. The declaration holds throughout the process, and for subclasses too; if
 * `type` has type arguments, it holds only for those. A primitive `type` and a cycle are refused.
 *
 * @example
 * const Logger = TypeToken.named<Logger>('Logger');
 * declareSupertypes(ConsoleLogger, Logger);
 * Logger.isSupertypeOf(ConsoleLogger); // true
 */
export function declareSupertypes<Type extends TypeLike, Supertypes extends TypeLike[]>(
  type: Type,
  ...supertypes: Supertypes & {
    [I in keyof Supertypes]: [TypeOf<Type>] extends [TypeOf<Supertypes[I]>] ? unknown : never;
  }
): void {
  const token = toTypeToken(type, 'type');
  const tokens = convertEach(supertypes, 'supertypes', toTypeToken);
  if (token.kind !== 'class' && token.kind !== 'named') {
    throw invalidValue(`type must be a class or a named type, got ${token.name}`);
  }
  const below = tokens.find((supertype) => isSubtype(supertype, token));
  if (below !== undefined) {
    throw invalidValue(
      `${describeElement(below)} is a subtype of ${describeElement(token)}, so cannot be its supertype`,
    );
  }
  addRule(token, tokens);
}
