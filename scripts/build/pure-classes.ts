import type { AstNode, Plugin, ProgramNode } from 'rollup';

/**
 * Puts each top-level class in a call that is marked pure. webpack keeps any class whose superclass or computed keys
 * it cannot prove harmless, and with it all that the class uses. Inside the call a class keeps its name.
 *
 * A file for each module would shake as well, but Node then takes five times as long to import a package.
 */
export function pureClasses(): Plugin {
  return {
    name: 'pure-classes',
    renderChunk(code) {
      let wrapped = '';
      let at = 0;
      for (const statement of this.parse(code).body) {
        const found = classIn(statement);
        if (!found) continue;
        const { start, end } = statement as AstNode;
        const text = code.slice(found.node.start, found.node.end);
        wrapped += `${code.slice(at, start)}const ${found.variable} = /* @__PURE__ */ (() => ${text})();`;
        at = end;
      }
      return wrapped + code.slice(at);
    },
  };
}

function classIn(statement: ProgramNode['body'][number]): { variable: string; node: AstNode } | undefined {
  if (statement.type === 'ClassDeclaration')
    return { variable: statement.id.name, node: statement as unknown as AstNode };
  // Where two classes have one name, Rollup writes `let Name$1 = class Name {}`.
  const [first] = statement.type === 'VariableDeclaration' ? statement.declarations : [];
  if (first?.init?.type !== 'ClassExpression' || first.id.type !== 'Identifier') return undefined;
  return { variable: first.id.name, node: first.init as unknown as AstNode };
}
