// Turns a release's declarations into code that uses each as it was declared. Comparing the two sets of types would
// not do: classes with private members never match, and the compiler lets a method's parameter narrow unnoticed.
//
// In this code `today` is the package under test. A class's name means today's class, and any other name means the
// released type, so that a narrowed alias or interface shows wherever it is passed. See `isTodays` for the exceptions.
import ts from 'typescript';
import { hasModifier, textOf } from './declarations';

/** @returns `{ label, code }` for each use, and the `node` of a signature. Several may share a label: they are ways to write the same call. */
export function usesOf({ statements, exports }) {
  return statements.flatMap(({ name, node }) => {
    if (!exports.has(name)) return [];
    const { isTypeOnly } = exports.get(name);
    if (ts.isTypeAliasDeclaration(node)) return [standsIn(name, node), withDefaults(name, node)];
    if (ts.isInterfaceDeclaration(node))
      return [standsIn(name, node), ...instanceUses(name, node, statements)];
    if (ts.isFunctionDeclaration(node))
      return [calls, asCallback].flatMap((use) => use(name, `today.${name}`, node));
    if (ts.isVariableStatement(node)) return constantUses(name, node.declarationList.declarations[0].type);
    return [
      ...instanceUses(name, node, statements),
      ...(isTypeOnly ? [] : classUses(name, node, statements)),
    ];
  });
}

const list = (items = [], show = textOf) => items.map(show).join(', ');
const generics = (items, show) => (items?.length > 0 ? `<${list(items, show)}>` : '');
// With a last comma, without which an .mts file refuses a generic arrow function.
const parametersOf = (node) =>
  generics(node.typeParameters, (each) => typeOf(each).replace(/^((in|out) )+/, '')).replace(/>$/, ',>');
const argumentsOf = (node) => generics(node.typeParameters, (each) => each.name.text);
/** Outside its class, the type `this` is that of `self`. */
const typeOf = (node) => textOf(node).replace(/\bthis\b(?!:| is)/g, 'typeof self');
const accessOf = ({ name }) => (ts.isComputedPropertyName(name) ? name.getText() : `.${name.getText()}`);
const isHidden = (member) =>
  hasModifier(member, 'private') || (member.name && ts.isPrivateIdentifier(member.name));
const within = (wrap) => (use) => ({ ...use, code: wrap(use.code) });

/** A user's own value of a released type is still one. */
function standsIn(name, node) {
  const type = name + argumentsOf(node);
  const code = `${parametersOf(node)}(value: ${type}): today.${type} => value;`;
  return { label: `a value of type ${name}`, code, node };
}

/** The type, without the arguments that have defaults. */
function withDefaults(name, { typeParameters = [] }) {
  const needed = { typeParameters: typeParameters.filter((each) => !each.default) };
  return {
    label: `the type ${name}`,
    code: `${parametersOf(needed)}(value: today.${name}${argumentsOf(needed)}) => {};`,
  };
}

/** `map` passes an index and an array too, which a new parameter must not misread. */
function asCallback(label, callee, node) {
  const [first, ...others] = node.parameters;
  if (!first || first.dotDotDotToken || others.length > 0) return [];
  const code = `${parametersOf(node)}(items: (${typeOf(first.type)})[]) => items.map(${callee});`;
  return [{ label: `${label}(${textOf(first)})`, node, code }];
}

/** Calls with each number of arguments that the signature allows, with its type arguments given and inferred. */
function calls(label, callee, node, generic = node, result = node.type) {
  const { parameters } = node;
  const required = parameters.filter((each) => !each.questionToken && !each.dotDotDotToken).length;
  const counts = new Set([
    parameters.length,
    parameters.at(-1)?.dotDotDotToken ? parameters.length : required,
  ]);
  return [...counts].flatMap((count) => {
    const given = parameters.slice(0, count);
    const declared = list(given, (each, at) => {
      return `${each.dotDotDotToken ? '...' : ''}p${at}${each.questionToken ? '?' : ''}: ${typeOf(each.type)}`;
    });
    const passed = list(given, (each, at) => `${each.dotDotDotToken ? '...' : ''}p${at}`);
    return [...new Set([argumentsOf(generic), ''])].map((typeArguments) => ({
      label: `${label}(${list(given)})`,
      node,
      code: `${parametersOf(generic)}(${declared}) => { ${takeResult(`${callee}${typeArguments}(${passed})`, result, node)} };`,
    }));
  });
}

function takeResult(call, result, { parameters }) {
  if (typeof result === 'string') return `const result: ${result} = ${call};`;
  if (!ts.isTypePredicateNode(result)) return `const result: ${typeOf(result)} = ${call};`;
  const at = parameters.findIndex(({ name }) => name.getText() === result.parameterName.getText());
  return `if (${call}) { const narrowed: ${typeOf(result.type)} = ${at < 0 ? 'self' : `p${at}`}; }`;
}

function memberUses(owner, self, member) {
  if (ts.isCallSignatureDeclaration(member)) return calls(owner, self, member);
  const [label, access] = [owner + accessOf(member), self + accessOf(member)];
  if (ts.isSetAccessor(member)) {
    return [
      {
        label: `setting ${label}`,
        code: `(value: ${typeOf(member.parameters[0].type)}) => { ${access} = value; };`,
      },
    ];
  }
  if (member.parameters && !ts.isGetAccessor(member))
    return calls(label, access + (member.questionToken ? '!' : ''), member);

  const type = member.type ? typeOf(member.type) : textOf(member.initializer);
  // An option's type may widen. Where an interface is a result, the function that returns it checks its type.
  const isOption = ts.isInterfaceDeclaration(member.parent);
  const read = isOption
    ? `${access};`
    : `const value: ${type}${member.questionToken ? ' | undefined' : ''} = ${access};`;
  const isWritable = !ts.isGetAccessor(member) && !hasModifier(member, 'readonly');
  return [{ label, code: `{ ${read} ${isWritable ? `(value: ${type}) => { ${access} = value; };` : ''} }` }];
}

function constantUses(name, type) {
  if (ts.isTypeLiteralNode(type))
    return type.members.flatMap((member) => memberUses(name, `today.${name}`, member));
  return [{ label: name, code: `{ const value: ${typeOf(type)} = today.${name}; }` }];
}

/** A declaration and those that it extends, nearest first. Each `wrap` puts code where its type parameters are bound. */
function levelsOf(node, statements, wrap = (code) => code) {
  const bases =
    node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types ?? [];
  const above = bases.flatMap(({ expression, typeArguments = [] }) => {
    const base = statements.find(({ name, node }) => name === expression.getText() && node.members)?.node;
    if (!base) return [];
    // In two steps, since an argument may have the name of the parameter that it binds.
    const bound = (base.typeParameters ?? []).map((each, at) => [
      each.name.text,
      typeArguments[at] ?? each.default,
    ]);
    const given = bound.map(([name, type]) => `type _${name} = ${typeOf(type)};`).join(' ');
    const taken = bound.map(([name]) => `type ${name} = _${name};`).join(' ');
    return levelsOf(base, statements, (code) => wrap(`{ ${given} { ${taken} ${code} } }`));
  });
  return [{ node, wrap }, ...above];
}

/** The members that no nearer level overrides, each with its level's `wrap`. */
function membersOf(levels) {
  const owners = new Map();
  return levels.flatMap(({ node, wrap }) =>
    node.members
      .filter((member) => {
        const key = `${hasModifier(member, 'static')} ${ts.isConstructorDeclaration(member) || member.name?.getText()}`;
        if (!owners.has(key)) owners.set(key, node);
        return owners.get(key) === node;
      })
      .map((member) => ({ member, wrap })),
  );
}

function instanceUses(name, node, statements) {
  const levels = levelsOf(node, statements);
  const members = membersOf(levels)
    .filter(({ member }) => !isHidden(member) && !ts.isConstructorDeclaration(member))
    .filter(({ member }) => !hasModifier(member, 'static') && !hasModifier(member, 'protected'))
    .flatMap(({ member, wrap }) => memberUses(name, 'self', member).map(within(wrap)));
  const supertypes = levels.flatMap(({ node, wrap }) =>
    (node.heritageClauses ?? []).flatMap(({ types }) =>
      types.map((base) => {
        const isConstant = statements.some(
          (each) => each.name === textOf(base) && ts.isVariableStatement(each.node),
        );
        const type = isConstant ? `InstanceType<typeof ${textOf(base)}>` : typeOf(base);
        return { label: `${name} as ${textOf(base)}`, code: wrap(`const base: ${type} = self;`) };
      }),
    ),
  );
  const self = `today.${name}${argumentsOf(node)}`;
  const uses = [...members, ...supertypes].map(
    within((code) => `${parametersOf(node)}(self: ${self}) => { ${code} };`),
  );
  return [withDefaults(name, node), ...uses];
}

/** What only a class that is exported as a value allows: its statics, `new`, and a subclass. */
function classUses(name, node, statements) {
  const members = membersOf(levelsOf(node, statements));
  const constructors = members.filter(({ member }) => ts.isConstructorDeclaration(member));
  const visible = members.filter(({ member }) => !isHidden(member));
  const uses = visible
    .filter(({ member }) => hasModifier(member, 'static'))
    .flatMap(({ member }) => [
      ...memberUses(name, `today.${name}`, member),
      ...(ts.isMethodDeclaration(member)
        ? asCallback(name + accessOf(member), `today.${name}${accessOf(member)}`, member)
        : []),
    ]);
  uses.push({ label: `the class ${name}`, code: `today.${name}.prototype;` });
  if (constructors.some(({ member }) => isHidden(member))) return uses;

  const type = `today.${name}${argumentsOf(node)}`;
  const isAbstract = hasModifier(node, 'abstract');
  // An abstract class is made through a subclass, which must need no member that it did not need before.
  const needed = visible
    .filter(({ member }) => hasModifier(member, 'abstract'))
    .map(({ member }) =>
      ts.isMethodDeclaration(member)
        ? `${member.name.getText()}(): any {}`
        : `${member.name.getText()}: any;`,
    );
  const subclass = `class Sub${parametersOf(node)} extends ${type} { ${needed.join(' ')} }`;
  uses.push({ label: `a subclass of ${name}`, code: `{ ${subclass} }` });
  for (const { member } of constructors.filter(
    ({ member }) => member.parent === node && !hasModifier(member, 'protected'),
  )) {
    const made = calls(`new ${name}`, `new ${isAbstract ? 'Sub' : `today.${name}`}`, member, node, type);
    uses.push(...made.map(within((code) => `{ ${subclass} ${code} }`)));
  }

  const inSubclass = (code) =>
    `{ abstract class Sub${parametersOf(node)} extends ${type} { use() { const self = this; ${code} } } }`;
  for (const { member, wrap } of visible.filter(
    ({ member }) => member.name && hasModifier(member, 'protected'),
  )) {
    uses.push(...memberUses(name, 'self', member).map(within((code) => inSubclass(wrap(code)))));
    if (member.parent !== node || !ts.isMethodDeclaration(member)) continue;
    const override = textOf(member).replace(/^protected (abstract )?/, 'protected abstract override ');
    const code = `{ abstract class Sub${parametersOf(node)} extends ${type} { ${override} } }`;
    uses.push({ label: `overriding ${name}${accessOf(member)}`, code });
  }
  return uses;
}
