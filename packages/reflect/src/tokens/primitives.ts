// Which wrapper, such as `String`, stands for which primitive.
export type Primitives =
  | [StringConstructor, string]
  | [NumberConstructor, number]
  | [BooleanConstructor, boolean]
  | [BigIntConstructor, bigint]
  | [SymbolConstructor, symbol];

export type WrapperFor<T, Pair = Primitives> = Pair extends [infer Wrapper, T] ? Wrapper : never;

export type PrimitiveOf<Wrapper> = Extract<Primitives, [Wrapper, unknown]>[1];
