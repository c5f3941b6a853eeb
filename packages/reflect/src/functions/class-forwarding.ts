import type * as Ast from 'acorn';

/**
 * Whether a constructor starts with `super(...arguments)` or `super(...rest)`, and names no parameter of its own.
 * Compilers write such a constructor into a subclass that has fields or decorators, and so do mixins.
 */
export function forwardsToSuper({ params, body }: Ast.FunctionExpression): boolean {
  const call = body.body.flatMap(stepsOf).find((step) => !isCoverageCounter(step));
  if (call?.type !== 'CallExpression' || call.callee.type !== 'Super') return false;
  const [spread, ...others] = call.arguments;
  return (
    others.length === 0 &&
    spread?.type === 'SpreadElement' &&
    spread.argument.type === 'Identifier' &&
    spread.argument.name === nameOfAllArguments(params)
  );
}

/** The name under which a function has all its arguments, if it names none of them singly. */
export function nameOfAllArguments([first]: readonly Ast.Pattern[]): string | undefined {
  if (first === undefined) return 'arguments';
  return first.type === 'RestElement' && first.argument.type === 'Identifier'
    ? first.argument.name
    : undefined;
}

/** What a statement does, in order. A minifier joins statements with commas. */
function stepsOf(statement: Ast.Statement): readonly (Ast.Statement | Ast.Expression)[] {
  if (statement.type !== 'ExpressionStatement') return [statement];
  const { expression, directive } = statement;
  if (directive !== undefined) return [];
  return expression.type === 'SequenceExpression' ? expression.expressions : [expression];
}

/** Istanbul counts a function with `cov().f[0]++` and a statement with `cov().s[0]++`. A minifier may rename `cov`. */
function isCoverageCounter(step: Ast.Statement | Ast.Expression): boolean {
  if (step.type !== 'UpdateExpression' || step.argument.type !== 'MemberExpression') return false;
  const { object: table, property: index } = step.argument;
  return (
    index.type === 'Literal' &&
    table.type === 'MemberExpression' &&
    table.property.type === 'Identifier' &&
    ['f', 's'].includes(table.property.name)
  );
}
