import { createHash } from 'node:crypto'
import { relativePath } from '../source/trace-imports.ts'

/** A CSS Module's class in the package. It depends on the file's place, not on the machine. */
export function scopedName(local: string, file: string): string {
  const hash = createHash('sha256')
    .update(relativePath(file.replace(/\?.*/, '')))
    .digest('hex')
  return `rpc-${local}-${hash.slice(0, 4)}`
}

/**
 * A reset in no layer, such as `* { margin: 0; padding: 0 }`, would win over all our layered rules.
 * This rule is just specific enough to beat it, and hands the choice back to the layers.
 */
export const KEEP_SPACING = `:where([class^='rpc-'], [class*=' rpc-']):not(html) {
  margin: revert-layer;
  padding: revert-layer;
}
`
