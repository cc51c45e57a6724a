import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import type { TestProject } from 'vitest/node'

declare module 'vitest' {
  interface ProvidedContext {
    tarball: string
  }
}

/** Packs the checkout once, for all the tests. That also builds `dist/` and `storybook-static/`. */
export default function pack(project: TestProject): () => void {
  const folder = mkdtempSync(path.join(tmpdir(), 'catalog-tarball-'))
  const { NODE_ENV, VITEST, MODE, DEV, PROD, ...env } = process.env
  execFileSync('npm', ['pack', '--pack-destination', folder], { env, stdio: 'pipe' })
  project.provide('tarball', path.join(folder, readdirSync(folder).join()))
  return () => rmSync(folder, { recursive: true })
}
