import { readFileSync } from 'node:fs'
import * as v from 'valibot'
import { traceImports } from '#scripts/source/trace-imports'
import { BOARD_ENTRY } from './sources'

function versionOf(name: string): string {
  const manifest: unknown = JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8'))
  return v.parse(v.object({ version: v.string() }), manifest).version
}

/** The packages that a store imports and the board does not, with their installed versions. */
export function librariesOf(entry: string): Record<string, string> {
  const ofBoard = traceImports(BOARD_ENTRY).packages
  const own = traceImports(entry).packages.filter((name) => !ofBoard.includes(name))
  return Object.fromEntries(own.map((name) => [name, versionOf(name)]))
}
