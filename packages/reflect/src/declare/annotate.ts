import { convertEach } from '../checks';
import type { Callable } from '../functions/callable';
import type { Invokable } from '../invokable/invokable';
import { declareByCall } from '../declarations/declare';
import { sealAnnotations, toAnnotation, type Annotation } from '../annotations/annotation';

/**
 * Annotates a class, a function or an `Invokable` without decorators, after the annotations that it has. Annotating a
 * method through a class that inherits it leaves the superclass as it was. A repeat of a type that is not repeatable
 * is refused, and then none is added.
 *
 * @example
 * annotate(Users, Singleton());
 * annotate(Invokable.method(Users, 'list'), Get('/users'));
 */
export function annotate(target: Callable | Invokable, ...annotations: Annotation[]): void {
  const added = convertEach(annotations, 'annotations', toAnnotation);
  declareByCall(target, (current) => ({
    ...current,
    annotations: sealAnnotations([...current.annotations, ...added]),
  }));
}
