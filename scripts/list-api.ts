import path from 'node:path'
import ts from 'typescript'
import { allEntries } from './entries.ts'

const SOURCE = path.resolve('src').replaceAll(path.sep, '/')

const printer = ts.createPrinter({ removeComments: true })
const isOurs = (node: ts.Node): boolean => node.getSourceFile().fileName.startsWith(SOURCE)
const isType = (node: ts.Node): node is ts.InterfaceDeclaration | ts.TypeAliasDeclaration =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)

/** Each entry's exports, then every type of ours that they lead to, exported or not. */
export function listApi(): string {
  const entries = allEntries()
  const { config } = ts.readConfigFile('tsconfig.json', (file) => ts.sys.readFile(file)) as {
    config: unknown
  }
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, path.resolve('.'))
  const program = ts.createProgram(
    entries.map(({ file }) => path.resolve(file)),
    options,
  )
  const checker = program.getTypeChecker()
  const reached = new Set<ts.Node>()

  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

  function follow(node: ts.Node): void {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined
    for (const target of symbol ? (resolve(symbol).declarations ?? []) : []) {
      if (!isType(target) || !isOurs(target) || reached.has(target)) continue
      reached.add(target)
      follow(target)
    }
    if (!ts.isBlock(node)) node.forEachChild(follow)
  }

  function describe(exported: ts.Symbol): string {
    const symbol = resolve(exported)
    symbol.declarations?.forEach(follow)
    if (!(symbol.flags & ts.SymbolFlags.Value)) return `  type ${exported.name}`
    const isClass = symbol.flags & ts.SymbolFlags.Class
    if (isClass)
      return `  class ${exported.name} { ${checker
        .getDeclaredTypeOfSymbol(symbol)
        .getProperties()
        .map(({ name }) => name)
        .join(', ')} }`
    const type = checker.typeToString(
      checker.getTypeOfSymbol(symbol),
      undefined,
      ts.TypeFormatFlags.NoTruncation,
    )
    // A parameter that is destructured has no name that a caller would know.
    return `  ${exported.name}: ${type.replace(/\(\{[^{}]*\}(\??): /g, '(options$1: ')}`
  }

  const sections = entries.map(({ subpath, file }) => {
    const source = program.getSourceFile(path.resolve(file))
    const module = source && checker.getSymbolAtLocation(source)
    if (!module) throw new Error(`${file} exports nothing.`)
    return [subpath, ...checker.getExportsOfModule(module).map(describe).sort()].join('\n')
  })
  const types = [...reached].map((node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^export /, ''),
  )
  return `${[...sections, ...types.sort()].join('\n\n')}\n`
}
