import { parseArgs } from 'node:util'

export const HELP = `Usage: react-pattern-catalog [--port N] [--host H] [--open]

Serves the catalog from this package.

  --port N    The port, or 0 for any that is free (default: 6006)
  --host H    The address to listen on (default: 127.0.0.1)
  --open      Open it in the default browser
  --version   Print the version
  --help      Print this`

export interface Options {
  port: number
  host: string
  open: boolean
  help: boolean
  version: boolean
}

/** Throws an error whose first line names the bad flag. */
export function readOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      port: { type: 'string', default: '6006' },
      host: { type: 'string', default: '127.0.0.1' },
      open: { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h', default: false },
      version: { type: 'boolean', short: 'v', default: false },
    },
  })
  const port = /^\d+$/.test(values.port) ? Number(values.port) : NaN
  if (!(port <= 65_535))
    throw new Error(`--port takes a number from 0 to 65535, not ${JSON.stringify(values.port)}`)
  // To Node, an empty host means every address.
  if (values.host.trim() === '') throw new Error('--host takes a name or an address')
  return { ...values, port }
}
