import { join } from 'node:path';
import ts from 'typescript';
import { readDeclarations, textOf } from './declarations';
import { usesOf } from './uses';

function isComputed(node) {
  return ts.isConditionalTypeNode(node) || (ts.forEachChild(node, isComputed) ?? false);
}

/**
 * Whether a declaration never matches a copy of itself: a class, a unique symbol, or a conditional type that is still
 * open. What a conditional type computes is left to the release's examples and programs.
 */
function isTodays(node) {
  if (ts.isTypeAliasDeclaration(node)) return isComputed(node);
  return ts.isClassDeclaration(node) || textOf(node).endsWith(': unique symbol;');
}

/** The released types, and today's classes under their released names. */
function preludeOf(released, current, specifier) {
  const lines = [`import * as today from '${specifier}';`, ...released.imports];
  for (const { name, node } of released.statements) {
    const now = isTodays(node) && current.statements.find((each) => each.name === name);
    if (now)
      lines.push(`import { declared_${name} as ${name} } from '${now.file.replace(/\.d\.ts$/, '.js')}';`);
    // A base class that was never exported may be gone. Its public members stand for it.
    else lines.push(textOf(node).replace(/ (#private|private [^;]*|protected [^;]*);/g, ''));
  }
  return lines;
}

/** For each entry point, the compiler's complaint about each use, if it has one, against the packages in `project`. */
function compile(project, entries) {
  const files = new Map();
  const programs = entries.map(({ specifier, released, uses }, index) => {
    const current = readDeclarations(project, specifier);
    for (const file of new Set(current.statements.map((each) => each.file))) {
      const names = new Set(current.statements.filter((each) => each.file === file).map(({ name }) => name));
      const exposed = [...names].map((name) => `export { ${name} as declared_${name} };`);
      files.set(file, [ts.sys.readFile(file), ...exposed].join('\n'));
    }
    const prelude = preludeOf(released, current, specifier);
    const file = join(project, `uses-${index}.mts`);
    files.set(file, [...prelude, ...uses.map(({ code }) => code)].join('\n'));
    return { file, firstLine: prelude.length };
  });

  const options = {
    strict: true,
    exactOptionalPropertyTypes: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.esnext.d.ts'],
    types: ['node'],
    typeRoots: [join(project, 'node_modules/@types')],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  const program = ts.createProgram(
    programs.map(({ file }) => file),
    options,
    host,
  );
  return programs.map(({ file, firstLine }) => {
    const source = program.getSourceFile(file);
    const complaints = [];
    for (const { start, messageText } of ts.getPreEmitDiagnostics(program, source)) {
      const { line } = source.getLineAndCharacterOfPosition(start);
      const message = ts.flattenDiagnosticMessageText(messageText, ' ');
      // A broken prelude would turn types into `any`, and hide every fault.
      if (line < firstLine) throw new Error(`${message}\n${source.text.split('\n')[line]}`);
      complaints[line - firstLine] ??= message;
    }
    return complaints;
  });
}

/**
 * The uses of each entry point that compile against the release itself, as a call with inferred type arguments may
 * not. A signature that has no such use, since the compiler cannot call it in the abstract, goes in `verbatim`.
 */
export function releasedUses(project, specifiers) {
  const entries = specifiers.map((specifier) => {
    const released = readDeclarations(project, specifier);
    return { specifier, released, uses: usesOf(released) };
  });
  return compile(project, entries).map((complaints, index) => {
    const all = entries[index].uses;
    const uses = all.filter((_, at) => !complaints[at]);
    const proven = new Set(uses.map(({ label }) => label));
    const verbatim = all.filter(({ label }) => !proven.has(label));
    const unchecked = verbatim.find(({ node }) => !node);
    if (unchecked)
      throw new Error(`${unchecked.label} cannot be checked: ${complaints[all.indexOf(unchecked)]}`);
    return { ...entries[index], uses, verbatim: [...new Set(verbatim.map(({ node }) => textOf(node)))] };
  });
}

/** Each released use that the packages in `project` no longer allow, with the reason. */
export function brokenUses(project, entries) {
  return compile(project, entries).flatMap((complaints, index) => {
    const { specifier, uses, verbatim } = entries[index];
    const declared = readDeclarations(project, specifier)
      .statements.map(({ node }) => textOf(node))
      .join('\n');
    return [
      ...complaints.flatMap((message, at) => `${uses[at].label}: ${message}`),
      ...verbatim
        .filter((text) => !declared.includes(text))
        .map((text) => `keep this, and add an overload: ${text}`),
    ].map((fault) => `${specifier}: ${fault}`);
  });
}
