import { withInherited, type Annotation } from '../annotations/annotation';
import { UNDECLARED, type Declaration } from '../declarations/declaration';
import { declarationsOf } from '../declarations/look-up';
import type { Member } from '../functions/member';
import { registry } from '../registry';
import { parameterFacts, type ParameterFacts } from './parameter-facts';

/** What is known of an `Invokable` at one revision of the registry. Source is parsed only for `parameters`. */
export class Description<Parameter> {
  readonly revision = registry().revision;
  readonly own: Declaration;
  readonly annotations: readonly Annotation[];
  readonly declaredAnnotations: readonly Annotation[];
  readonly #member: Member;
  readonly #toParameter: (facts: ParameterFacts, index: number) => Parameter;
  readonly #declarations: readonly Declaration[];
  #parameters: readonly Parameter[] | undefined;
  #hasReadParameters = false;

  constructor(member: Member, toParameter: (facts: ParameterFacts, index: number) => Parameter) {
    this.#member = member;
    this.#toParameter = toParameter;
    this.#declarations = declarationsOf(member);
    this.own = this.#declarations[0] ?? UNDECLARED;
    this.annotations = withInherited(this.#declarations.map(({ annotations }) => annotations));
    this.declaredAnnotations = Object.freeze(this.own.annotations);
  }

  get parameters(): readonly Parameter[] | undefined {
    if (!this.#hasReadParameters) {
      const facts = parameterFacts(this.#member, this.#declarations);
      this.#parameters = facts && Object.freeze(facts.map(this.#toParameter));
      this.#hasReadParameters = true;
    }
    return this.#parameters;
  }
}
