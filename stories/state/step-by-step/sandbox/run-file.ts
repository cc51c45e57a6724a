import type { ReactElement, ElementType } from 'react'
import { Fragment, jsx, jsxs } from 'react/jsx-runtime'
import type { Observer } from '../trace/observer'
import { wrapJsx } from '../trace/react'
import { WRAPPERS } from '../trace/wrappers'

/** What importing `file?column` gives. */
export interface ColumnFile {
  path: string
  code: string
  /** The same code, with its lines broken to fit a column. */
  narrow: string
  /** The body of a function that runs the file, and returns its top-level declarations. */
  script: string
  /** What the file imports, by package. */
  modules: Record<string, object>
}

/**
 * Runs a file as a page load would, so its module-level state is new, and gives its `<App />`.
 * `globals` take the place of the page's, and the file's imports report to `observer`.
 */
export function runFile(
  file: ColumnFile,
  globals: Record<string, unknown>,
  outside: Omit<Observer, 'nameOf'>,
): ReactElement {
  let declarations: Record<string, unknown> = {}
  const observer: Observer = {
    ...outside,
    nameOf: (value) => Object.keys(declarations).find((name) => declarations[name] === value),
  }
  const runtime = { Fragment, jsx, jsxs, ...wrapJsx({ jsx, jsxs }, observer) }

  function require(name: string): object {
    if (name === 'react/jsx-runtime') return runtime
    const real = file.modules[name]
    // Only the name says which package this is, and so which type its wrapper takes.
    return { __esModule: true, ...real, ...WRAPPERS[name]?.(real as never, observer) }
  }

  const exports: { default?: ElementType } = {}
  const scope = { ...globals, require, exports }
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the script is the catalog's own file
  const run = new Function(...Object.keys(scope), file.script)
  declarations = Reflect.apply(run, undefined, Object.values(scope)) as typeof declarations
  if (!exports.default) throw new Error(`${file.path} has no default export.`)
  return runtime.jsx(exports.default, {})
}
