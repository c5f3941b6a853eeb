// SQL decimals, which Iceberg and Spark both hash by their unscaled value: 14.20 at a scale of 2 is 1420.
import { describe, invalidSyntax, invalidValue, wrongType } from '@psidium/internal';

/** A column's precision and scale, as in `'decimal(9,2)'`. A space may follow the comma. */
export type DecimalType = `decimal(${number},${number})`;

const MAX_PRECISION = 38;

/** A number keeps any decimal of this many digits exactly. */
const EXACT_DIGITS = 15;

export interface DecimalShape {
  readonly precision: number;
  readonly scale: number;
}

/** The precision and scale, or `undefined` for a type that is not a decimal's. */
export function decimalShapeOf(type: unknown): DecimalShape | undefined {
  const match = typeof type === 'string' ? /^decimal\((\d+), ?(\d+)\)$/.exec(type) : null;
  if (!match) return undefined;
  const shape = { precision: Number(match[1]), scale: Number(match[2]) };
  if (shape.precision >= 1 && shape.precision <= MAX_PRECISION && shape.scale <= shape.precision)
    return shape;
  throw invalidValue(
    `a decimal's precision must be from 1 to ${MAX_PRECISION}, and its scale no greater, got ${describe(type)}`,
  );
}

/** The value times 10^scale. One that the column would have to round, or cannot hold, is refused. */
export function unscaledOf(value: unknown, { precision, scale }: DecimalShape, name: string): bigint {
  // A bigint could as well be meant as the unscaled value.
  if (typeof value !== 'string' && typeof value !== 'number') {
    throw wrongType(name, "a decimal as text or a number, such as '14.20'", value);
  }
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(String(value));
  if (!match) {
    const refuse = typeof value === 'string' ? invalidSyntax : invalidValue;
    throw refuse(`${name} must be a decimal such as '14.20', got ${describe(value)}`);
  }
  const [, sign, whole = '', fraction = '', exponent = '0'] = match;
  const digits = (whole + fraction).replace(/^0+/, '');
  let significant = digits.length;
  while (digits[significant - 1] === '0') significant--;
  if (significant === 0) return 0n;
  if (typeof value === 'number' && significant > EXACT_DIGITS && !Number.isSafeInteger(value)) {
    throw invalidValue(`${name} has more digits than a number keeps exactly; give it as text, got ${value}`);
  }
  const zeros = digits.length - significant + scale + Number(exponent) - fraction.length;
  if (zeros < 0 || significant + zeros > precision) {
    const fault = zeros < 0 ? 'after' : 'before';
    throw invalidValue(
      `${name} has too many digits ${fault} the point for decimal(${precision},${scale}), got ${describe(value)}`,
    );
  }
  const magnitude = BigInt(digits.slice(0, significant) + '0'.repeat(zeros));
  return sign === '-' ? -magnitude : magnitude;
}

/** The fewest bytes of two's complement, big-endian, as from Java's `BigInteger.toByteArray`. */
export function twosComplementOf(value: bigint): Uint8Array {
  let length = 1;
  while (BigInt.asIntN(length * 8, value) !== value) length++;
  return Uint8Array.from({ length }, (_, at) =>
    Number(BigInt.asUintN(8, value >> BigInt((length - 1 - at) * 8))),
  );
}
