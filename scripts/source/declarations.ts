import { parseSync, Visitor, type ESTree } from 'vite'

/** Lines of a file, counted from 0. `end` is the first line after them. */
export interface LineRange {
  start: number
  end: number
}

export interface Declaration extends LineRange {
  name: string
}

const COMMENT = /^\s*(\/\/(?! #)|\/\*(?! (#|eslint))|\*)/

/** The functions, variables, types, classes and methods of a file, each with the comment above it. */
export function findDeclarations(path: string, code: string): Declaration[] {
  const lines = code.split('\n')
  const lineOf = (offset: number): number => code.slice(0, offset).split('\n').length - 1
  const found: Declaration[] = []

  function add(node: ESTree.Span, id: ESTree.Node | null | undefined): void {
    if (id?.type !== 'Identifier') return
    let start = lineOf(node.start)
    while (COMMENT.test(lines[start - 1] ?? '')) start--
    found.push({ name: id.name, start, end: lineOf(node.end) + 1 })
  }

  new Visitor({
    FunctionDeclaration: (node) => add(node, node.id),
    TSDeclareFunction: (node) => add(node, node.id),
    ClassDeclaration: (node) => add(node, node.id),
    TSInterfaceDeclaration: (node) => add(node, node.id),
    TSTypeAliasDeclaration: (node) => add(node, node.id),
    VariableDeclaration: (node) => add(node, node.declarations[0]?.id),
    // `Input.displayName = …` belongs to `Input`.
    Program({ body }) {
      for (const node of body) {
        if (node.type !== 'ExpressionStatement') continue
        if (node.expression.type !== 'AssignmentExpression') continue
        if (node.expression.left.type === 'MemberExpression') add(node, node.expression.left.object)
      }
    },
    Property(node) {
      if (node.value.type.endsWith('FunctionExpression')) add(node, node.key)
    },
  }).visit(parseSync(path, code).program)
  return found
}
