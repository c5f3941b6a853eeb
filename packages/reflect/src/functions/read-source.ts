import { parse } from 'acorn';
import type * as Ast from 'acorn';
import { forwardsToSuper } from './class-forwarding';
import { useOfArguments } from './es5-forwarding';

export interface ParameterShape {
  readonly name: string | undefined;
  readonly hasDefault: boolean;
  readonly isRest: boolean;
  readonly isDestructured: boolean;
}

/** `'inherited'` is for a class that hands all its arguments to its superclass. */
export type SourceParameters = readonly ParameterShape[] | 'inherited' | undefined;

type Wrapping = readonly [before: string, after: string];

/** A function's text is an expression, a method, or a method with a private name. */
const FORMS: readonly Wrapping[] = [
  ['(', ')'],
  ['({', '})'],
  ['(class{', '})'],
];

/** Between them, these allow what it may take from the code around it: `new.target`, `super()`, `await`, `yield`. */
const SURROUNDINGS: readonly Wrapping[] = [
  ['function f(){', '}'],
  ['class C extends B{constructor(){', '}}'],
  ['async function*f(){', '}'],
];

const OPTIONS: Ast.Options = {
  ecmaVersion: 'latest',
  allowImportExportEverywhere: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false,
};

/**
 * The parameters in the text of a function or a class, or `undefined` if it does not parse. Nothing is run. The text of
 * a `function` does not show that it has a superclass, so the caller says.
 */
export function readSource(source: string, hasSuperclass = false): SourceParameters {
  for (const [outerStart, outerEnd] of SURROUNDINGS) {
    for (const [start, end] of FORMS) {
      const program = tryParse(outerStart + start + source + end + outerEnd);
      if (program === undefined) continue;
      const expression = unwrap(program);
      if (start === '(' && expression.type === 'ClassExpression') return constructorParameters(expression);
      const fn = functionIn(expression);
      return hasSuperclass ? es5SubclassParameters(fn) : fn.params.map(shapeOf);
    }
  }
  return undefined;
}

function tryParse(text: string): Ast.Program | undefined {
  try {
    return parse(text, OPTIONS);
  } catch {
    return undefined;
  }
}

function unwrap(program: Ast.Program): Ast.Expression {
  const block = functionIn(program.body[0] as Ast.Declaration).body as Ast.BlockStatement;
  return (block.body[0] as Ast.ExpressionStatement).expression;
}

/** The node itself, or the one method of the object or class that we put around it. */
function functionIn(node: Ast.Expression | Ast.Declaration): Ast.Function {
  if (node.type === 'ObjectExpression') return (node.properties[0] as Ast.Property).value as Ast.Function;
  if (node.type === 'ClassExpression' || node.type === 'ClassDeclaration') {
    return (node.body.body[0] as Ast.MethodDefinition).value;
  }
  return node as Ast.Function;
}

function constructorParameters(node: Ast.Class): SourceParameters {
  const constructor = node.body.body.find(
    (member): member is Ast.MethodDefinition =>
      member.type === 'MethodDefinition' && member.kind === 'constructor',
  )?.value;
  if (constructor === undefined) return node.superClass ? 'inherited' : [];
  return forwardsToSuper(constructor) ? 'inherited' : constructor.params.map(shapeOf);
}

function es5SubclassParameters(fn: Ast.Function): SourceParameters {
  const use = useOfArguments(fn);
  if (use === 'forwarded') return 'inherited';
  return use === 'read' && fn.params.length === 0 ? undefined : fn.params.map(shapeOf);
}

function shapeOf(pattern: Ast.Pattern): ParameterShape {
  const hasDefault = pattern.type === 'AssignmentPattern';
  const isRest = pattern.type === 'RestElement';
  const target = hasDefault ? pattern.left : isRest ? pattern.argument : pattern;
  const name = target.type === 'Identifier' ? target.name : undefined;
  return { name, hasDefault, isRest, isDestructured: name === undefined };
}
