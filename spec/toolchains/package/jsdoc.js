import { join } from "node:path";
import ts from "typescript-6";

/** The exports of an entry point, and of its namespaces, that have no JSDoc. */
export function undocumentedExportsOf(project, entry) {
  const file = join(project.staged, entry.declarations);
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, noLib: true });
  const checker = program.getTypeChecker();

  function undocumentedIn(module, prefix) {
    return checker.getExportsOfModule(module).flatMap((exported) => {
      const name = prefix + exported.name;
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      if (!(symbol.flags & ts.SymbolFlags.ValueModule)) {
        return symbol.getDocumentationComment(checker).length > 0 ? [] : [name];
      }
      // The comment of `export * as x` belongs to the statement, and to neither symbol.
      const comments = ts.getJSDocCommentsAndTags(exported.declarations[0].parent);
      return [...(comments.length > 0 ? [] : [name]), ...undocumentedIn(symbol, `${name}.`)];
    });
  }

  return undocumentedIn(checker.getSymbolAtLocation(program.getSourceFile(file)), "");
}
