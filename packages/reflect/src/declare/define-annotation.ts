import { checkType, invalidType, wrongType } from '@psidium/internal';
import { checkFields, checkName } from '../checks';
import { declareByDecorator } from '../declarations/declare';
import { enableMetadata } from '../functions/metadata';
import {
  sealAnnotations,
  type AnnotationDecorator,
  type AnnotationFactory,
  type AnnotationOptions,
  type AnnotationType,
} from '../annotations/annotation';

/**
 * Defines a kind of annotation whose values are `T`; without `T`, a marker. A value is kept as it is given, and may be
 * anything but `undefined`. Each call makes a distinct type: the name is only for people to read.
 *
 * Where the runtime has no `Symbol.metadata`, this defines it, for the decorators to come.
 *
 * @example
 * const Get = defineAnnotation<string>('Get', { repeatable: true });
 * class Users {
 *   \@Get('/users') list() {}
 * }
 * Invokable.method(Users, 'list').getAnnotation(Get); // '/users'
 */
export function defineAnnotation<T = true>(
  name: string,
  options: AnnotationOptions = {},
): AnnotationFactory<T> {
  checkName(name, 'name');
  checkFields(options, 'options', ['repeatable', 'inherited']);
  const { repeatable = false, inherited = false } = options;
  checkType(repeatable, 'repeatable', 'boolean');
  checkType(inherited, 'inherited', 'boolean');
  enableMetadata();

  const create = (...args: unknown[]): AnnotationDecorator => {
    if (args.length > 1) {
      throw invalidType(
        `${name} takes at most one value, got ${args.length}; as a decorator, write @${name}()`,
      );
    }
    const value = args.length === 0 ? true : args[0];
    if (value === undefined) throw wrongType(`the value of ${name}`, 'defined', value);
    return decoratorOf(type, value);
  };
  const type: AnnotationType = Object.freeze(
    Object.assign(Object.defineProperty(create, 'name', { value: name }), {
      repeatable,
      inherited,
      [Symbol.toStringTag]: 'AnnotationType' as const,
    }),
  );
  return type as AnnotationFactory<T>;
}

function decoratorOf(type: AnnotationType, value: unknown): AnnotationDecorator {
  const annotation = Object.freeze({ type, value });
  const decorate = (target: unknown, context: unknown): void => {
    // Decorators run from the bottom up, so each goes in front.
    declareByDecorator(type.name, target, context, (current) => ({
      ...current,
      annotations: sealAnnotations([annotation, ...current.annotations]),
    }));
  };
  return Object.freeze(Object.assign(decorate, annotation));
}
