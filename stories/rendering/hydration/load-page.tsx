import { hydrateRoot, type Root } from 'react-dom/client'
import { renderToReadableStream } from 'react-dom/server'
import { readText } from '#stories/support/network/read-text'
import { withByteStreams } from './byte-streams'
import styles from './hydration.module.css'
import { ShopPage } from './shop-page'

export interface PageLoad {
  sendTheRest: () => void
  hydrate: () => void
  end: () => void
}

/** Opens a document in the frame, with the catalog's styles, that HTML can be streamed into. */
function openPage(frame: HTMLIFrameElement): { page: Document; write: (html: string) => void } {
  const page = frame.contentDocument
  if (!page) throw new Error('The frame has no document.')
  const sheets = [...document.querySelectorAll('style, link[rel=stylesheet]')]
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else feeds the HTML parser piece by piece
  const write = (html: string): void => page.write(html)
  page.open()
  write(
    `<!doctype html><html lang="en"><head>${sheets.map(({ outerHTML }) => outerHTML).join('')}</head>`,
  )
  write(`<body><div id="root" class="${styles.page ?? ''}">`)
  return { page, write }
}

/** Simulates a page load, acting as both the server and the browser. */
export async function loadPage(
  frame: HTMLIFrameElement,
  onHtml: (html: string) => void,
): Promise<PageLoad> {
  let sendTheRest = (): void => undefined
  const reviews = new Promise<string>((resolve) => {
    sendTheRest = () => resolve('“It whistles in tune.” 4.8 from 212 reviews.')
  })

  // The server. This resolves when all that is outside the Suspense boundaries is ready.
  const stream = await withByteStreams(() => renderToReadableStream(<ShopPage reviews={reviews} />))

  // The browser, which shows each chunk as it arrives and runs the scripts in it.
  const { page, write } = openPage(frame)
  let ended = false
  void readText(stream, (html) => {
    if (ended) return
    write(html)
    onHtml(html)
  }).then(() => ended || page.close())

  let root: Root | undefined
  return {
    sendTheRest,
    hydrate() {
      const container = page.getElementById('root')
      if (container) root ??= hydrateRoot(container, <ShopPage reviews={reviews} />)
    },
    end() {
      ended = true
      root?.unmount()
    },
  }
}
