import { describe, invalidSyntax } from '@psidium/internal';

const DIRECTIVE = /^(allow|deny|set_real_ip_from|real_ip_header|real_ip_recursive) /i;

export function isDirective(statement: string): boolean {
  return DIRECTIVE.test(statement);
}

export function withoutDirective(statement: string): string {
  return statement.replace(DIRECTIVE, '');
}

/** Follows a file's nginx directives. Their blocks are one set only if all are allowed, or all are denied. */
export class NginxRules {
  #first: { readonly line: number; readonly name: string } | undefined;
  #lineOfAll: number | undefined;

  /** The text of a directive's entries, which is empty if it has none. */
  entriesOf(statement: string, line: number): string {
    const name = statement.slice(0, statement.indexOf(' ')).toLowerCase();
    const value = withoutDirective(statement);
    // These settings come with `set_real_ip_from`, and take one word.
    if (name.startsWith('real_ip_')) return value.replace(/^[a-z][\w-]*$/i, '');

    const refuse = (cause: string): Error =>
      invalidSyntax(`line ${line} has ${describe(statement)}, ${cause}`);
    if (this.#lineOfAll !== undefined && name !== 'set_real_ip_from')
      throw refuse(`which nginx never reaches after the rule for all on line ${this.#lineOfAll}`);
    const first = (this.#first ??= { line, name });
    const isOpposite = (name === 'deny') !== (first.name === 'deny');
    if (value.toLowerCase() === 'all') {
      if (!isOpposite)
        throw refuse(
          'but "all" may only close a list of the opposite rule; for every address, write 0.0.0.0/0 and ::/0',
        );
      this.#lineOfAll = line;
      return '';
    }
    if (isOpposite)
      throw refuse(
        `but line ${first.line} has ${first.name}: a set cannot mix allow and deny, so read each from its own text`,
      );
    return value;
  }
}
