// What tsc, swc and Babel make of `super(...arguments)` and `super(...rest)` when they compile a class to a function.
import type * as Ast from 'acorn';
import { nameOfAllArguments } from './class-forwarding';

/** The helpers that copy an iterable to an array. Once minified they could be any function, and are not trusted. */
const COPYING_HELPER = /^_*(read|spread(Arrays?)?|to_?consumable_?array)\d*$/i;

/** What an array holds: the instance, all the arguments in order, or something else. */
type Item = 'this' | 'arguments' | 'other';

/** Whether the first thing that a function does with all its arguments, after copying them, is to pass them to `super`. */
export function useOfArguments(fn: Ast.Function): 'forwarded' | 'read' | 'unused' {
  const name = nameOfAllArguments(fn.params);
  if (name === undefined) return 'unused';
  const lists = new Set([name]);
  const pending: Ast.AnyNode[] = [fn.body];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const copy = node.type === 'ForStatement' ? nameOfCopy(node) : undefined;
    if (copy !== undefined) lists.add(copy);
    else if (node.type === 'CallExpression' && isSuperCall(node, lists)) return 'forwarded';
    else if (node.type === 'Identifier' && lists.has(node.name)) return 'read';
    else for (const child of childrenOf(node).reverse()) pending.push(child);
  }
  return lists.size > 1 ? 'read' : 'unused';
}

/** The nodes directly inside one, in the order of the source. An inner `function` has its own `arguments`. */
function childrenOf(node: Ast.AnyNode): Ast.AnyNode[] {
  if (node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration') return [];
  if (node.type === 'MemberExpression' && !node.computed) return [node.object];
  if (node.type === 'Property' && !node.computed) return [node.value];
  return Object.values(node)
    .flat()
    .filter((child): child is Ast.AnyNode => typeof (child as Partial<Ast.Node> | null)?.type === 'string')
    .sort((a, b) => a.start - b.start);
}

/** The `rest` of a loop from 0 that ends in `rest[i] = arguments[i]`, which stands for a rest parameter. */
function nameOfCopy({ init, body }: Ast.ForStatement): string | undefined {
  const statement = body.type === 'BlockStatement' ? body.body[body.body.length - 1] : body;
  if (statement?.type !== 'ExpressionStatement' || init?.type !== 'VariableDeclaration') return undefined;
  const step = lastOf(statement.expression);
  if (step.type !== 'AssignmentExpression') return undefined;
  const { left, right } = step;
  if (left.type !== 'MemberExpression' || right.type !== 'MemberExpression') return undefined;
  const index = nameOf(right.property);
  const start = init.declarations.find(({ id }) => nameOf(id) === index)?.init;
  const first = start && lastOf(start);
  const isCopy = nameOf(right.object) === 'arguments' && nameOf(left.property) === index;
  return isCopy && first?.type === 'Literal' && first.value === 0 ? nameOf(left.object) : undefined;
}

function isSuperCall({ callee, arguments: args }: Ast.CallExpression, lists: ReadonlySet<string>): boolean {
  const list = args[args.length - 1];
  if (!list) return false;
  const startsWithThis = args[0]?.type === 'ThisExpression';
  const holds = (...items: Item[]): boolean => itemsOf(list, lists).join() === items.join();
  const applied = ownerOf(callee, 'apply');
  // callSuper(this, Subclass, list)
  if (!applied) return args.length === 3 && startsWithThis && !ownerOf(callee, 'call') && holds('arguments');
  // Super.call.apply(Super, [this].concat(list))
  if (ownerOf(applied, 'call')) return holds('this', 'arguments');
  // Super.apply(this, list), and not a method's `this.init.apply(this, list)`
  return startsWithThis && applied.type !== 'MemberExpression' && holds('arguments');
}

function itemsOf(list: Ast.AnyNode, lists: ReadonlySet<string>): Item[] {
  const items: Item[] = [];
  const pending = [list];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const parts = partsOf(node);
    if (parts) for (const part of parts.reverse()) pending.push(part);
    else if (node.type === 'ThisExpression') items.push('this');
    else items.push(node.type === 'Identifier' && lists.has(node.name) ? 'arguments' : 'other');
  }
  return items;
}

/** The arrays, or `this`, that an expression joins into one array. */
function partsOf(node: Ast.AnyNode): Ast.AnyNode[] | undefined {
  if (node.type === 'SpreadElement') return [node.argument];
  if (node.type === 'ArrayExpression') {
    const parts = node.elements.filter(
      (each) => each?.type === 'ThisExpression' || each?.type === 'SpreadElement',
    );
    return parts.length === node.elements.length ? parts : undefined;
  }
  if (node.type !== 'CallExpression') return undefined;
  const head = ownerOf(node.callee, 'concat');
  if (head) return [head, ...node.arguments];
  // An imported helper is called as `tslib.__read`, or as `(0, _toConsumableArray.default)`.
  const helper = lastOf(node.callee);
  const names = helper.type === 'MemberExpression' ? [helper.object, helper.property] : [helper];
  return names.some((each) => COPYING_HELPER.test(nameOf(each) ?? ''))
    ? node.arguments.slice(0, 2)
    : undefined;
}

/** The `owner` of `owner.method`. */
function ownerOf(node: Ast.AnyNode, method: string): Ast.AnyNode | undefined {
  return node.type === 'MemberExpression' && nameOf(node.property) === method ? node.object : undefined;
}

function nameOf(node: Ast.AnyNode): string | undefined {
  return node.type === 'Identifier' ? node.name : undefined;
}

/** What gives an expression its value, after any coverage counters. */
function lastOf(node: Ast.AnyNode): Ast.AnyNode {
  return node.type === 'SequenceExpression'
    ? (node.expressions[node.expressions.length - 1] as Ast.Expression)
    : node;
}
