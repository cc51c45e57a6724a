/** Moves parameters that follow the hash, as in `?path=…#usage&globals=…`, back into the query. */
function withQueryFirst(url: string | URL | null | undefined): URL {
  const fixed = new URL(url ?? location.href, location.href)
  const [hash = '', ...parameters] = fixed.hash.split('&')
  fixed.search = [fixed.search, ...parameters].join('&')
  fixed.hash = hash
  return fixed
}

const sectionOf = ({ searchParams, hash }: URL): string =>
  `${searchParams.get('path') ?? ''}${hash}`

/**
 * Storybook 10.6 writes the toolbar's settings to the URL after each page renders. If the URL has
 * a hash, it puts them inside the hash, and adds a history entry, so that Back seems to do nothing.
 */
export function fixHashUrls(): void {
  const push = history.pushState.bind(history)
  const replace = history.replaceState.bind(history)
  history.replaceState = (state, title, url) => replace(state, title, withQueryFirst(url))
  history.pushState = (state, title, url) => {
    const next = withQueryFirst(url)
    const isRepeat = next.hash !== '' && sectionOf(next) === sectionOf(new URL(location.href))
    const write = isRepeat ? replace : push
    write(state, title, next)
  }
}
