import path from 'node:path'

const ROOT = path.resolve(import.meta.dirname, '../..')

/** For each folder of src/, the other folders that it may import. */
const MAY_IMPORT = {
  lib: [],
  cli: ['lib'],
  ui: ['lib'],
  patterns: ['ui', 'lib'],
  board: ['ui', 'lib'],
  stores: ['board', 'lib'],
  mocks: ['board', 'lib'],
  scenarios: ['mocks', 'board', 'lib'],
}
const STORYBOOK = /^(storybook|@storybook\/|msw-storybook-addon)/
const TEST_TOOLS = /^(msw|vitest|fast-check|@testing-library)(\/|$)/
const TEST_LAYERS = ['mocks', 'scenarios']

const segments = (file) => path.relative(ROOT, file).split(path.sep)

function violation(file, specifier) {
  const [top, layer, unit] = segments(file)
  if (top !== 'src' || /\.test\.tsx?$/.test(file)) return undefined

  if (!specifier.startsWith('.')) {
    const banned =
      STORYBOOK.test(specifier) || (TEST_TOOLS.test(specifier) && !TEST_LAYERS.includes(layer))
    return banned ? `src/${layer} must not import ${specifier}.` : undefined
  }

  const target = segments(path.resolve(path.dirname(file), specifier))
  const [targetTop, targetLayer, targetUnit, targetFile = 'index'] = target
  if (targetTop !== 'src') return `src/${layer} must not import from ${targetTop}.`
  if (targetLayer !== layer) {
    const allowed = MAY_IMPORT[layer]?.includes(targetLayer)
    return allowed ? undefined : `src/${layer} must not import from src/${targetLayer}.`
  }
  if (targetUnit === unit) return undefined
  if (layer === 'patterns' && targetFile !== 'index') {
    return `Import the ${targetUnit} pattern through its index.ts.`
  }
  if (layer === 'stores' && targetUnit !== 'shared') {
    return 'A store may import src/stores/shared, but not another store.'
  }
  return undefined
}

/** An ESLint rule that keeps imports running one way. See docs/architecture.md. */
export const importBoundaries = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const check = ({ source }) => {
      if (typeof source?.value !== 'string') return
      const message = violation(context.filename, source.value)
      if (message) context.report({ node: source, message })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    }
  },
}
