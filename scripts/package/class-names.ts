import { createHash } from 'node:crypto'
import { relativePath } from '../source/trace-imports.ts'

/** A CSS Module's class in the package. It depends on the file's place, not on the machine. */
export function scopedName(local: string, file: string): string {
  const hash = createHash('sha256')
    .update(relativePath(file.replace(/\?.*/, '')))
    .digest('hex')
  return `rpc-${local}-${hash.slice(0, 4)}`
}
