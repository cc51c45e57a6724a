#!/usr/bin/env node
import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { errorMessage } from '../lib/error-message'
import { HELP, readOptions, type Options } from './options'
import { serve } from './serve'

const ROOT = path.join(import.meta.dirname, '../..')
const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer.exe' }

function fail(message: string, code: number): never {
  console.error(`react-pattern-catalog: ${message}`)
  process.exit(code)
}

function optionsOrFail(): Options {
  try {
    return readOptions(process.argv.slice(2))
  } catch (error) {
    const [cause] = errorMessage(error).split(/\.(?:\s|$)|\n/)
    fail(`${cause ?? ''}. See --help.`, 2)
  }
}

const options = optionsOrFail()

if (options.help) {
  console.log(HELP)
} else if (options.version) {
  const { version } = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8')) as {
    version: string
  }
  console.log(version)
} else {
  const { url } = await serve(path.join(ROOT, 'storybook-static'), options).catch(
    (error: unknown) => fail(errorMessage(error), 1),
  )
  console.log(`React Pattern Catalog is at ${url}`)
  if (options.open) {
    const opener = OPENERS[process.platform] ?? 'xdg-open'
    spawn(opener, [url], { stdio: 'ignore', detached: true })
      .on('error', () => console.error(`Could not run ${opener}. Open the address yourself.`))
      .unref()
  }
}
