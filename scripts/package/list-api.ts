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

  const print = (type: ts.Type): string =>
    checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)
  const fieldsOf = (type: ts.Type): string =>
    `{ ${type
      .getProperties()
      .map((field) => `${field.name}: ${print(checker.getTypeOfSymbol(field))}`)
      .join('; ')} }`

  function printType(node: ts.Node): string {
    const text = printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^export /, '')
    // One that is inferred from a schema does not name its fields.
    return text.includes('InferOutput<typeof')
      ? `${text} ${fieldsOf(checker.getTypeAtLocation(node))}`
      : text
  }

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
    const typeOnly = exported.declarations?.some((node) => ts.isTypeOnlyExportDeclaration(node))
    if (typeOnly || !(symbol.flags & ts.SymbolFlags.Value)) return `  type ${exported.name}`
    let type = print(checker.getTypeOfSymbol(symbol))
    if (symbol.flags & ts.SymbolFlags.Class) {
      const made = checker
        .getTypeOfSymbol(symbol)
        .getConstructSignatures()
        .map((each) => checker.signatureToString(each))
      type = `new ${made.join()} ${fieldsOf(checker.getDeclaredTypeOfSymbol(symbol))}`
    }
    // A parameter that is destructured has no name that a caller would know.
    return `  ${exported.name}: ${type.replace(/\(\{[^{}]*\}(\??): /g, '(options$1: ')}`
  }

  const sections = entries.map(({ subpath, file }) => {
    const source = program.getSourceFile(path.resolve(file))
    const module = source && checker.getSymbolAtLocation(source)
    if (!module) throw new Error(`${file} exports nothing.`)
    return [subpath, ...checker.getExportsOfModule(module).map(describe).sort()].join('\n')
  })
  const types = [...reached].map(printType)
  return `${[...sections, ...types.sort()].join('\n\n')}\n`
}

/** What a listing promises: each entry's exports, and each member of a type, its parent or its alias. */
export function namesIn(listing: string): string[] {
  const sections = listing.trim().split('\n\n')
  function withInherited(section: string): string {
    const parent = /^interface .* extends (\w+) \{$/m.exec(section)?.[1]
    const inherited = sections.find((each) => parent && each.startsWith(`interface ${parent} `))
    return inherited ? `${section}\n${withInherited(inherited)}` : section
  }
  return sections.flatMap((section) => {
    const owner = /^(?:interface |type )?([\w/-]+)/.exec(section)?.[1] ?? ''
    const target = /^type \w+ = (\w+);$/.exec(section)?.[1]
    const body = sections.find((each) => target && each.startsWith(`interface ${target} `))
    const names = withInherited(body ?? section).matchAll(/^ +(?:type (\w+)$|'?([\w-]+)'?\??:)/gm)
    return [...names].map(([, type, member]) => `${owner}: ${type ?? member ?? ''}`)
  })
}
