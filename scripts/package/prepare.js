import { execSync } from 'node:child_process'
import { realpathSync } from 'node:fs'
import path from 'node:path'

// npm runs `prepare` to pack, to install from git, and after each install in a checkout, where a
// build would only be in the way. A git install is told by its starting outside this folder.
const { npm_command: command, INIT_CWD: start = '.' } = process.env
const fromHere = path.relative(realpathSync('.'), realpathSync(start))
const startedOutside = fromHere.startsWith('..') || path.isAbsolute(fromHere)

if (command === 'pack' || command === 'publish' || startedOutside) {
  // To stderr, because `npm pack` prints the tarball's name on stdout.
  for (const script of ['build:library', 'build'])
    execSync(`npm run ${script}`, { stdio: [0, 2, 2] })
}
