import ts from 'typescript';

export interface Program {
  checker: ts.TypeChecker;
  exportsOf(file: string): ts.Symbol[];
}

/** Has the type checker read some source files, with the project's options. */
export function programOf(files: string[]): Program {
  const config = ts.parseJsonConfigFileContent(ts.readConfigFile('tsconfig.json', ts.sys.readFile).config, ts.sys, '.');
  const program = ts.createProgram(files, config.options);
  const checker = program.getTypeChecker();
  const exportsOf = (file: string): ts.Symbol[] => {
    const source = program.getSourceFile(file);
    if (!source) throw new Error(`${file} is an entry, and there is no such file.`);
    return checker.getExportsOfModule(checker.getSymbolAtLocation(source) as ts.Symbol);
  };
  return { checker, exportsOf };
}

/** What an export stands for. */
export const resolved = (symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
