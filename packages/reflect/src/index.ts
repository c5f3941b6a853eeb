export { Invokable, Parameter } from './invokable/invokable';

export { annotate } from './declare/annotate';
export { defineAnnotation } from './declare/define-annotation';
export { declareSignature, signature } from './declare/declare-signature';

export { declareSupertypes } from './tokens/declare-supertypes';
export { TypeToken } from './tokens/type-token';

export type { ErrorCode } from '@psidium/internal';
export type { AnnotatedElement } from './annotations/annotated-element';
export type {
  Annotation,
  AnnotationDecorator,
  AnnotationFactory,
  AnnotationOptions,
  AnnotationType,
} from './annotations/annotation';
export type { Class } from './functions/callable';
export type { MethodKey } from './invokable/method-types';
export type { ParameterDeclaration, Signature } from './signature/signature';
export type { TypeLike, TypeOf } from './tokens/type-token';
