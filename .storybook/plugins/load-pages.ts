import type { Page } from '../../scripts/pages/pages.ts'

let pages: Promise<Page[]> | undefined

/** The docs pages, parsed once. The parsers load only now, so they do not delay the first story. */
export const loadPages = (): Promise<Page[]> =>
  (pages ??= import('../../scripts/pages/pages.ts').then(({ readPages }) => readPages()))

export function clearPagesCache(): void {
  pages = undefined
}
