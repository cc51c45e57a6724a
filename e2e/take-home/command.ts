import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { onTestFinished } from 'vitest'
import { cleanEnv, type Project } from './project'

export const BIN = 'node_modules/.bin/react-pattern-catalog'

/** Runs the installed command on a free port until the test ends, and gives the URL that it prints. */
export async function startCatalog(
  project: Project,
  args: string[] = [],
  env?: NodeJS.ProcessEnv,
): Promise<string> {
  const child = spawn(process.execPath, [BIN, '--port', '0', ...args], {
    cwd: project.folder,
    env: { ...cleanEnv(), ...env },
  })
  onTestFinished(() => void child.kill())
  const [line] = (await Promise.race([
    once(child.stdout, 'data'),
    once(child, 'exit'),
  ])) as unknown[]
  const url = /http:\S+/.exec(String(line))?.[0]
  if (!url) throw new Error(`The command printed no URL: ${String(line)}`)
  return url
}
