import { posix, sep } from 'node:path';
import ts from 'typescript';

/** The private packages ship inside the public ones, so their names become relative paths in what is emitted. */
function withRelativeImports(options: ts.CompilerOptions): ts.TransformerFactory<ts.SourceFile | ts.Bundle> {
  return (context) => (file) => {
    if (!ts.isSourceFile(file)) return file;
    const { fileName } = file;

    function relative(name: string): ts.StringLiteral {
      const target = ts.resolveModuleName(name, fileName, options, ts.sys).resolvedModule?.resolvedFileName;
      if (!target) throw new Error(`${fileName} imports ${name}, which does not exist.`);
      const from = posix.dirname(ts.sys.resolvePath(fileName).replaceAll(sep, '/'));
      return context.factory.createStringLiteral(posix.relative(from, target).replace(/\.ts$/, '.js'));
    }

    function visit(node: ts.Node): ts.Node {
      if (ts.isStringLiteral(node) && node.text.startsWith('@cld-elements/')) return relative(node.text);
      return ts.visitEachChild(node, visit, context);
    }
    return ts.visitEachChild(file, visit, context);
  };
}

/** Writes the type declarations that a tsconfig file describes. */
export function emitDeclarations(configPath: string): void {
  const { config } = ts.readConfigFile(configPath, ts.sys.readFile);
  const folder = ts.sys.resolvePath(posix.dirname(configPath));
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const transformers = { afterDeclarations: [withRelativeImports(options)] };
  const { diagnostics } = ts
    .createProgram(fileNames, options)
    .emit(undefined, undefined, undefined, true, transformers);
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}
