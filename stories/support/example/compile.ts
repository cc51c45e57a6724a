import type { ComponentType } from 'react'
import * as react from 'react'
import * as reactDom from 'react-dom'
import * as jsxRuntime from 'react/jsx-runtime'
import { transform } from 'sucrase'
import { errorMessage } from '#src/lib/error-message'

function toScript(code: string): string {
  try {
    return transform(code, {
      transforms: ['typescript', 'jsx', 'imports'],
      jsxRuntime: 'automatic',
      production: true,
    }).code
  } catch (error) {
    // The editor has no line numbers, so the message quotes the line instead.
    const [, message, line] = /^(.*) \((\d+):\d+\)$/.exec(errorMessage(error)) ?? []
    const text = code.split('\n')[Number(line) - 1]?.trim()
    throw message && text ? new Error(`${message}, in: ${text}`, { cause: error }) : error
  }
}

/** Runs a file of TypeScript and JSX, which may import React and `modules`. Gives its default export. */
export function compile(code: string, modules: Record<string, unknown>): ComponentType {
  const available: Record<string, unknown> = { react, 'react-dom': reactDom, ...modules }
  function require(name: string): unknown {
    if (name === 'react/jsx-runtime') return jsxRuntime
    const found = Object.hasOwn(available, name) && available[name]
    // Without the flag, a default import would get the whole module.
    if (found) return { default: found, ...found, __esModule: true }
    const names = new Intl.ListFormat('en').format(Object.keys(available))
    throw new Error(`"${name}" cannot be imported here. This example has ${names}.`)
  }

  const script = toScript(code)
  const exports: { default?: ComponentType } = {}
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- running what the visitor typed is the point
  Reflect.apply(new Function('require', 'exports', script), undefined, [require, exports])
  if (!exports.default) throw new Error('Export a component as the default, and it shows here.')
  return exports.default
}
