import { readFileSync } from 'node:fs'
import { parseSync, Visitor, type ESTree } from 'vite'
import { resolveFile, resolveImport } from '#scripts/source/trace-imports'

/** A statement at the top level of a file. */
interface Declaration {
  file: string
  code: string
  /** The names that it declares. A call such as `enableMapSet()` has none. */
  names: string[]
  /** The names that it mentions. */
  uses: string[]
}

interface Module {
  declarations: Declaration[]
  /** Where each imported or re-exported name comes from. `*` stands for every name. */
  links: { name: string; file: string; original: string }[]
  exported: string[]
}

const nameOf = (node: ESTree.ModuleExportName): string => ('name' in node ? node.name : node.value)

/** Every name in the file, but not those of properties. */
function findNames(program: ESTree.Program): { name: string; start: number }[] {
  const names: { name: string; start: number }[] = []
  const properties = new Set<number>()
  function addKey(node: { computed: boolean; shorthand?: boolean; key: ESTree.Span }): void {
    if (!node.computed && !node.shorthand) properties.add(node.key.start)
  }
  new Visitor({
    Identifier: (node) => void names.push(node),
    JSXIdentifier: (node) => void names.push(node),
    MemberExpression: ({ computed, property }) => addKey({ computed, key: property }),
    Property: addKey,
    TSPropertySignature: addKey,
  }).visit(program)
  return names.filter(({ start }) => !properties.has(start))
}

/** The parts of a statement that say what it declares. */
function declaredIn(node: ESTree.Node): ESTree.Span[] {
  if (node.type === 'VariableDeclaration') return node.declarations.map(({ id }) => id)
  return 'id' in node && node.id ? [node.id] : []
}

function readModule(file: string): Module {
  const code = readFileSync(file, 'utf8')
  const { program } = parseSync(file, code)
  const allNames = findNames(program)
  const namesIn = (span: ESTree.Span): string[] =>
    allNames.filter(({ start }) => span.start <= start && start < span.end).map(({ name }) => name)
  const module: Module = { declarations: [], links: [], exported: [] }

  function link(name: string, original: string, source: { value: string } | null): void {
    const from = source ? resolveImport(source.value, file) : file
    if (from && /\.tsx?$/.test(from)) module.links.push({ name, file: from, original })
  }

  for (const node of program.body) {
    if (node.type === 'ImportDeclaration') {
      for (const each of node.specifiers)
        link(each.local.name, 'imported' in each ? nameOf(each.imported) : '*', node.source)
    } else if (node.type === 'ExportAllDeclaration') {
      link('*', '*', node.source)
    } else if (node.type === 'ExportNamedDeclaration' && !node.declaration) {
      for (const { exported, local } of node.specifiers) {
        link(nameOf(exported), nameOf(local), node.source)
        module.exported.push(nameOf(exported))
      }
    } else if (!('directive' in node && node.directive)) {
      const exported = node.type === 'ExportNamedDeclaration' ? node.declaration : null
      const names = declaredIn(exported ?? node).flatMap(namesIn)
      if (exported) module.exported.push(...names)
      const text = code.slice(node.start, node.end)
      module.declarations.push({ file, code: text, names, uses: namesIn(node) })
    }
  }
  return module
}

/** The top-level declarations, types included, that the exports of `entry` lead to, by an id. */
export function declarationsReached(entry: string): Map<string, Declaration> {
  const modules = new Map<string, Module>()
  const followed = new Set<string>()
  const reached = new Map<string, Declaration>()

  function follow(file: string, name: string): void {
    if (followed.has(`${file} ${name}`)) return
    followed.add(`${file} ${name}`)
    const module = modules.get(file) ?? readModule(file)
    modules.set(file, module)

    if (name === '*') for (const each of module.exported) follow(file, each)
    for (const link of module.links) {
      if (link.name === name) follow(link.file, link.original)
      else if (link.name === '*') follow(link.file, name)
    }
    for (const [index, declaration] of module.declarations.entries()) {
      if (declaration.names.length > 0 && !declaration.names.includes(name)) continue
      reached.set(`${file} ${index}`, declaration)
      for (const used of declaration.uses) follow(file, used)
    }
  }
  follow(resolveFile(entry), '*')
  return reached
}
