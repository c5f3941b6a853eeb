import type { Annotation } from '../annotations/annotation';
import type { TypeLike, TypeOf } from '../tokens/type-token';

/** What a signature says of a parameter that takes `T`. */
export interface ParameterDeclaration<T = unknown> {
  /** Takes the place of the name in the source. */
  readonly name?: string;
  /** For a rest parameter, the type of the whole array. */
  readonly type?: TypeLike<T>;
  readonly annotations?: readonly Annotation[];
  /** Whether it has a `?`, which compiling erases, or a default. */
  readonly optional?: boolean;
  readonly rest?: boolean;
  /** Never set: it keeps a class of the wrong type from passing as a declaration because it has a `name`. */
  readonly prototype?: never;
  /** Never set: it does the same for a token. */
  readonly kind?: never;
}

type RequiredParameter<T> =
  TypeLike<T> | (ParameterDeclaration<T> & { readonly optional?: false; readonly rest?: false });
type OptionalParameter<T> = ParameterDeclaration<T> & { readonly optional: true; readonly rest?: false };
type RestParameter<T> = ParameterDeclaration<T> & { readonly optional?: false; readonly rest: true };

/** One entry for each parameter in `Args`. */
type ParameterList<Args extends readonly unknown[]> = Args extends readonly []
  ? readonly []
  : Args extends readonly [infer First, ...infer Others]
    ? readonly [RequiredParameter<First>, ...ParameterList<Others>]
    : '0' extends keyof Args
      ? Args extends readonly [unknown?, ...infer Others]
        ? readonly [OptionalParameter<Args[0]>, ...ParameterList<Others>]
        : never
      : readonly [RestParameter<Args>];

/**
 * What is declared of a function that takes `Args` and returns `Result`. Each parameter's type must be one that it
 * accepts, and `Returns` must cover every result. What is left out stays unknown.
 */
export interface Signature<Args extends readonly unknown[], Result, Returns = TypeLike> {
  /** An entry for each parameter: a type alone, or a {@link ParameterDeclaration}. */
  readonly parameters?: NoInfer<ParameterList<Args>>;
  /** Not for a constructor, which returns its class. */
  readonly returns?: Returns & NoInfer<[Result] extends [TypeOf<Returns>] ? unknown : never>;
  readonly throws?: readonly TypeLike[];
}

/** The signature of a function or a class. */
export type SignatureOf<F, Returns> = F extends abstract new (...args: infer Args) => unknown
  ? Signature<Args, unknown, never>
  : F extends (...args: infer Args) => infer Result
    ? Signature<Args, Result, Returns>
    : never;
