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
  network: ['lib'],
  mocks: ['network', 'board', 'lib'],
  addon: ['mocks', 'network', 'lib'],
  scenarios: ['mocks', 'network', 'board', 'lib'],
}
const STORYBOOK = /^(storybook|@storybook\/|msw-storybook-addon)/
const TEST_TOOLS = /^(msw|vitest|fast-check|@testing-library)(\/|$)/
/** Storybook supplies these, or the user has them for its MSW addon. */
const ADDON_PACKAGES = /^(react|msw|msw\/browser|storybook\/.+)$/
const TEST_LAYERS = ['mocks', 'scenarios']

const MAY_IMPORT_STORIES = ['stories', '.storybook']
const PACKAGE = 'react-pattern-catalog/'
/** What the package exports. The group is the part after the package's name. */
const ENTRY =
  /^src\/(addon|board|mocks|network|scenarios|(?:patterns|stores)\/(?!shared)[\w-]+)(?:\/index)?$/

const isTest = (file) => /\.test\.tsx?$/.test(file)
const segments = (file) => path.relative(ROOT, file).split(path.sep)

/** The segments of the path that an import names, or undefined for an npm package. */
function targetOf(file, specifier) {
  if (specifier.startsWith('#')) return specifier.slice(1).split('/')
  if (specifier.startsWith(PACKAGE)) return specifier.replace(PACKAGE, 'src/').split('/')
  if (specifier.startsWith('.')) return segments(path.resolve(path.dirname(file), specifier))
  return undefined
}

function violation(file, specifier) {
  const inProduct = segments(file)[0] === 'src' && !isTest(file)
  return (inProduct ? insideProduct : outsideProduct)(file, specifier, targetOf(file, specifier))
}

function outsideProduct(file, specifier, target) {
  if (!target || specifier === `${PACKAGE}styles.css`) return undefined
  const [top] = segments(file)
  if (target[0] === 'stories' && !MAY_IMPORT_STORIES.includes(top) && !isTest(file))
    return `${top} must not import from stories.`

  const entry = ENTRY.exec(target.join('/'))?.[1]
  if (specifier.startsWith(PACKAGE))
    return specifier === PACKAGE + entry ? undefined : `The package does not export ${specifier}.`
  if (entry && top !== 'src') return `Import it by its public name, ${PACKAGE}${entry}.`
  return specifier.startsWith('../../../') ? `Import it as #${target.join('/')}.` : undefined
}

function insideProduct(file, specifier, target) {
  const [, layer, unit] = segments(file)
  if (!target && layer === 'network') {
    return specifier === 'msw' ? undefined : `src/network must not import ${specifier}.`
  }
  if (!target && layer === 'addon') {
    return ADDON_PACKAGES.test(specifier) ? undefined : `src/addon must not import ${specifier}.`
  }
  if (!target) {
    const banned =
      STORYBOOK.test(specifier) || (TEST_TOOLS.test(specifier) && !TEST_LAYERS.includes(layer))
    return banned ? `src/${layer} must not import ${specifier}.` : undefined
  }
  if (!specifier.startsWith('.')) return 'Use a relative import, so that a copied folder works.'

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
