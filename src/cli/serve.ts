import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer, type Server } from 'node:http'
import path from 'node:path'
import sirv from 'sirv'
import { errorMessage } from '../lib/error-message'
import type { Options } from './options'

type Address = Pick<Options, 'host' | 'port'>

function explain(error: unknown, { host, port }: Address): string {
  switch (error instanceof Error && 'code' in error && error.code) {
    case 'EADDRINUSE':
      return `Port ${port} is in use. Choose another with --port.`
    case 'EACCES':
      return `You may not listen on port ${port}. Choose another with --port.`
    default:
      return `Cannot listen on ${host}: ${errorMessage(error)}`
  }
}

/** Serves the files that are in `folder` now. sirv lists them first, so no URL can name another. */
export async function serve(
  folder: string,
  { host, port }: Address,
): Promise<{ server: Server; url: string }> {
  if (!existsSync(path.join(folder, 'index.html')))
    throw new Error(`There is no built catalog in ${folder}.`)
  const files = sirv(folder, { etag: true })
  const server = createServer((request, response) => {
    // The site needs no ranges, and sirv throws on one that runs backwards.
    delete request.headers.range
    files(request, response)
  })
  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    throw new Error(explain(error, { host, port }))
  })
  const address = server.address()
  const name = ['0.0.0.0', '::'].includes(host)
    ? 'localhost'
    : host.includes(':')
      ? `[${host}]`
      : host
  return {
    server,
    url: `http://${name}:${typeof address === 'object' && address ? address.port : port}/`,
  }
}
