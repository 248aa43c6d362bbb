/** The types that declaration files export, and their public members. */
import ts from 'typescript';

/** `files` holds the path of each module's declarations. */
export function typeNames(files: Record<string, string>): string[] {
  const program = ts.createProgram(Object.values(files), {
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
  });
  const checker = program.getTypeChecker();
  const isPublic = ({ declarations = [] }: ts.Symbol): boolean =>
    declarations.some(
      (declaration) =>
        !program.isSourceFileDefaultLibrary(declaration.getSourceFile()) &&
        !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private),
    );
  return Object.entries(files).flatMap(([module, file]) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!).flatMap((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      if (!(symbol.flags & ts.SymbolFlags.Type)) return [];
      const name = `type ${module} ${exported.name}`;
      const members = checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol)).filter(isPublic);
      return [name, ...members.map((member) => `${name}.${member.name}`)];
    }),
  );
}
