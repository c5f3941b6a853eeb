import { invalidState, invalidValue } from '@psidium/internal';
import type { Callable } from '../functions/callable';
import type { Invokable } from '../invokable/invokable';
import { declareByCall, declareByDecorator, type Change } from '../declarations/declare';
import { enableMetadata } from '../functions/metadata';
import type { TypeLike } from '../tokens/type-token';
import { checkSignature } from '../signature/check-signature';
import type { Signature, SignatureOf } from '../signature/signature';

/**
 * A decorator that declares the parameters, return type and thrown types of a method, or of a class's constructor.
 * The compiler checks it against what it decorates. A second signature is refused.
 *
 * Where the runtime has no `Symbol.metadata`, this defines it, for the decorators to come.
 *
 * @example
 * class Users {
 *   \@signature({ parameters: [{ name: 'id', type: Number }], returns: String, throws: [RangeError] })
 *   nameOf(id: number): string {
 *     return `user ${id}`;
 *   }
 * }
 */
export function signature<F, Returns extends TypeLike = never>(
  declared: SignatureOf<F, Returns>,
): (target: F, context: { readonly kind: 'class' | 'method' }) => void {
  const change = changeFor(declared);
  enableMetadata();
  return (target, context) => declareByDecorator('signature', target, context, change);
}

/**
 * Declares a signature without decorators, for a class, a function or an `Invokable`. The compiler checks it against
 * the target. A second signature is refused.
 *
 * @example
 * declareSignature(Users, { parameters: [Database] });
 * declareSignature(Invokable.method(Users, 'nameOf'), { parameters: [Number], returns: String });
 */
export function declareSignature<Target extends Callable | Invokable, Returns extends TypeLike = never>(
  target: Target,
  declared: Target extends Invokable<unknown, infer Args, infer Result>
    ? Signature<Args, Result, Returns>
    : SignatureOf<Target, Returns>,
): void {
  declareByCall(target, changeFor(declared));
}

function changeFor(declared: object): Change {
  const checked = checkSignature(declared);
  return (current, isConstructor) => {
    if (current.signature !== undefined) throw invalidState('the target already has a signature');
    if (isConstructor && checked.returns !== undefined) {
      throw invalidValue('a constructor returns its class, so its signature cannot have returns');
    }
    return { ...current, signature: checked };
  };
}
