import { execFileSync } from 'node:child_process'
import { chmodSync, copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { build } from 'vite'
import { KEEP_SPACING, scopedName } from './class-names.ts'
import { allEntries } from './entries.ts'
import { resolveFile } from '../source/trace-imports.ts'

// Thin wrappers of redux-saga's effects. As a dependency it would install redux-saga for everyone.
const BUNDLED = 'typed-redux-saga'

// A module for each source file keeps each 'use client', and lets a bundler take only what is used.
// The styles go in one sheet that no module imports, so that Node can load the modules as they are.
await build({
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  css: { modules: { generateScopedName: scopedName } },
  oxc: { jsx: { development: false } },
  build: {
    minify: false,
    target: 'es2023',
    // Left to the defaults, logical properties and nesting would be rewritten for older browsers.
    cssTarget: 'esnext',
    lib: {
      entry: [
        ...allEntries().map(({ file }) => file),
        'src/cli/main.ts',
        'src/addon/manager.tsx',
        'src/addon/preview.ts',
      ],
      formats: ['es'],
      cssFileName: 'styles',
    },
    rolldownOptions: {
      checks: { moduleLevelDirective: false },
      external: (id) =>
        id !== BUNDLED && !id.startsWith('.') && !id.startsWith('src/') && !path.isAbsolute(id),
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        // npm leaves any node_modules folder out of a package.
        entryFileNames: ({ name }) => `${name.replace(/^.*node_modules/, 'vendor')}.js`,
      },
    },
  },
})

writeFileSync(
  'dist/styles.css',
  [readFileSync('src/ui/tokens.css'), KEEP_SPACING, readFileSync('dist/styles.css')].join('\n'),
)
copyFileSync(`node_modules/${BUNDLED}/LICENSE`, `dist/vendor/${BUNDLED}/LICENSE`)
chmodSync('dist/cli/main.js', 0o755)

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.library.json'], {
  stdio: 'inherit',
})

// `nodenext` resolves a relative import only by its full name.
for (const name of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
  if (!name.endsWith('.d.ts')) continue
  const file = path.join('dist', name)
  const types = readFileSync(file, 'utf8').replace(
    /(?<=(?:from |import\()['"])\.[^'"]*/g,
    (specifier) => {
      const target = resolveFile(path.join('src', name, '..', specifier))
      return path.parse(target).name === 'index' ? `${specifier}/index.js` : `${specifier}.js`
    },
  )
  writeFileSync(file, types)
}
