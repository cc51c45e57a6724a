import { readdirSync, readFileSync } from 'node:fs'
import type { Project } from './project'

const FOLDER = 'storybook-static/r'

interface Item {
  files?: { target: string; content: string }[]
}

/** Writes the files of every item where shadcn puts them. registry.test.ts runs shadcn itself. */
export function copyRegistry(app: Project): void {
  for (const name of readdirSync(FOLDER)) {
    const { files = [] } = JSON.parse(readFileSync(`${FOLDER}/${name}`, 'utf8')) as Item
    for (const { target, content } of files) app.write(target.replace('~/', ''), content)
  }
}
