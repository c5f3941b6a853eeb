import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });

/** A node's text, on one line. */
export function textOf(node) {
  return printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/\s*\n\s*/g, ' ');
}

export function hasModifier(node, keyword) {
  return node.modifiers?.some((modifier) => modifier.getText() === keyword) ?? false;
}

function nameOf(statement) {
  return (ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement).name
    .text;
}

/**
 * What an entry point of an installed package declares, in its own file and those that it imports.
 *
 * @returns `statements`, each with its `name` and `file`; `exports`, which tell whether each is only a type; and the
 * `imports` from outside the package
 */
export function readDeclarations(project, specifier) {
  const [, name, subpath = 'index'] = specifier.split('/');
  const entry = join(project, 'node_modules/@psidium', name, 'dist', `${subpath}.d.ts`);
  const found = { statements: [], exports: new Map(), imports: new Set() };
  const files = new Set([entry]);
  for (const file of files) {
    const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
    for (const node of source.statements) {
      const from = node.moduleSpecifier?.text;
      if (from?.startsWith('.')) files.add(join(dirname(file), from.replace(/\.js$/, '.d.ts')));
      else if (from) found.imports.add(textOf(node));
      if (ts.isImportDeclaration(node)) continue;
      if (!ts.isExportDeclaration(node)) found.statements.push({ name: nameOf(node), node, file });
      else if (file === entry) {
        for (const { name, isTypeOnly } of node.exportClause.elements)
          found.exports.set(name.text, { isTypeOnly });
      }
    }
  }
  return found;
}
