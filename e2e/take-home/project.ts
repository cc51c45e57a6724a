import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { afterAll } from 'vitest'

export interface Outcome {
  code: number
  stdout: string
  stderr: string
}

/** Someone else's project, in an empty folder outside the checkout. */
export interface Project {
  folder: string
  path: (file: string) => string
  write: (file: string, content: string | object) => void
  /** Resolves however the command ends. */
  attempt: (command: string, args: string[], env?: NodeJS.ProcessEnv) => Promise<Outcome>
  /** Gives the command's output, or throws it if the command fails. */
  run: (command: string, args: string[], env?: NodeJS.ProcessEnv) => Promise<string>
}

/** The environment of a new shell: without what npm and Vitest add for this checkout. */
export function cleanEnv(): NodeJS.ProcessEnv {
  const added =
    /^(npm_(?!config_)|npm_config_local_prefix|INIT_CWD|VITEST|NODE_ENV|NODE_PATH|MODE$|DEV$|PROD$|TEST$|SSR$|BASE_URL)/
  const kept = Object.entries(process.env).filter(([name]) => !added.test(name))
  const folders = process.env.PATH?.split(path.delimiter).filter(
    (each) => !each.includes('node_modules'),
  )
  return {
    ...Object.fromEntries(kept),
    PATH: folders?.join(path.delimiter),
    NO_COLOR: '1',
    npm_config_prefer_offline: 'true',
  }
}

export function createProject(template?: string): Project {
  const parent = mkdtempSync(path.join(tmpdir(), 'catalog-user-'))
  // The tools that create an app name it after its folder, and npm's names have no capitals.
  const folder = path.join(parent, 'app')
  afterAll(() => rmSync(parent, { recursive: true, force: true }))

  const write: Project['write'] = (file, content) => {
    const target = path.join(folder, file)
    mkdirSync(path.dirname(target), { recursive: true })
    writeFileSync(target, typeof content === 'string' ? content : JSON.stringify(content))
  }
  write('package.json', { name: 'someone-else', private: true, type: 'module' })
  if (template) cpSync(template, folder, { recursive: true })

  const attempt: Project['attempt'] = (command, args, env) =>
    new Promise((resolve) => {
      execFile(
        command,
        args,
        { cwd: folder, env: { ...cleanEnv(), ...env }, maxBuffer: 2 ** 26 },
        (error, stdout, stderr) =>
          resolve({ code: error ? Number(error.code) || 1 : 0, stdout, stderr }),
      )
    })

  return {
    folder,
    path: (file) => path.join(folder, file),
    write,
    attempt,
    async run(command, args, env) {
      const { code, stdout, stderr } = await attempt(command, args, env)
      if (code !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`)
      return stdout
    },
  }
}

/** The errors in `src` and in our package's types, with the settings of Vite's React template. */
export async function typeCheck(
  project: Project,
  moduleResolution: 'bundler' | 'nodenext',
): Promise<string> {
  project.write('tsconfig.json', {
    include: ['src'],
    compilerOptions: {
      strict: true,
      target: 'es2023',
      lib: ['es2023', 'dom'],
      module: moduleResolution === 'bundler' ? 'esnext' : 'nodenext',
      moduleResolution,
      jsx: 'react-jsx',
      types: ['vite/client'],
      allowImportingTsExtensions: true,
      verbatimModuleSyntax: true,
      erasableSyntaxOnly: true,
      noUnusedLocals: true,
      noUnusedParameters: true,
      noEmit: true,
    },
  })
  const { stdout, stderr } = await project.attempt('npx', ['tsc'])
  // An old library's own types may be wrong for today's TypeScript.
  return stdout.replace(/^node_modules\/(?!react-pattern-catalog\/).*\n( .*\n)*/gm, '') + stderr
}
