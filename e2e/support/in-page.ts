// These run in the preview's page, in any browser, so each must stand without its module.
import type { AxeResults, run } from 'axe-core'

interface Finished {
  storyId: string
  status: string
  reporters: { type: string; result: Partial<AxeResults> & { error?: unknown } }[]
}

type Problem = { message?: string; description?: string }

declare global {
  interface Window {
    axe: { run: typeof run }
    __STORYBOOK_ADDONS_CHANNEL__: {
      emit: (event: string, payload: unknown) => void
      on: (event: string, listener: (payload: never) => void) => void
      off: (event: string, listener: (payload: never) => void) => void
    }
  }
}

/** Resolves when a docs page has rendered, and so the preview is ready to open stories. */
export async function whenDocsShow(): Promise<void> {
  while (!document.querySelector('.sbdocs-content h1')) await new Promise(requestAnimationFrame)
}

/** Opens a story as the sidebar does, and resolves when it has played, with all that went wrong. */
export function playStory(storyId: string, { axe = true } = {}): Promise<string[]> {
  const channel = window.__STORYBOOK_ADDONS_CHANNEL__
  const problems: string[] = []
  const ERRORS = ['playFunctionThrewException', 'storyThrewException', 'storyErrored']
  const onError = ({ message, description }: Problem): unknown =>
    problems.push(message ?? description ?? 'An error')
  for (const event of ERRORS) channel.on(event, onError)

  return new Promise((resolve) => {
    function onFinished({ storyId: finished, status, reporters }: Finished): void {
      if (finished !== storyId) return
      channel.off('storyFinished', onFinished)
      for (const event of ERRORS) channel.off(event, onError)
      const violations = reporters.find(({ type }) => type === 'a11y')?.result.violations
      for (const { id, nodes } of violations ?? [])
        problems.push(`axe ${id}: ${nodes[0]?.html ?? ''} ${nodes[0]?.failureSummary ?? ''}`)
      if (problems.length === 0 && (status !== 'success' || (axe && !violations)))
        problems.push('It ended in an error, or axe did not run.')
      resolve(problems)
    }
    channel.on('storyFinished', onFinished)
    channel.emit('setCurrentStory', { storyId, viewMode: 'story' })
  })
}

/** Whether what a story has left on the page is wider than the screen, as it is or mirrored. */
export function findSidewaysScroll(): string[] {
  const html = document.documentElement
  const themed = document.querySelector<HTMLElement>('#storybook-root [data-rpc-theme]')
  if (!themed) return ['The story did not render.']
  const { dir } = themed
  const directions = ['rtl', 'ltr'].filter((direction) => {
    html.dir = themed.dir = direction
    return html.scrollWidth > html.clientWidth
  })
  themed.dir = dir
  return directions.map((direction) => `It scrolls sideways, ${direction}.`)
}

/** With colours forced: the elements that are selected, and look just as they would if not. */
export function findInvisibleStates(): string[] {
  const VISIBLE_PROPERTIES =
    /^(color|background|border|outline|font-weight|text-decoration|content$|rotate)/
  const stylesOf = (element: Element): string =>
    [element, element.parentElement ?? element, ...element.children]
      .flatMap((each) => [null, '::before', '::after'].map((part) => getComputedStyle(each, part)))
      .flatMap((style) =>
        [...style]
          .filter((name) => VISIBLE_PROPERTIES.test(name))
          .map((name) => style.getPropertyValue(name)),
      )
      .join()
      // Forcing keeps a background's alpha, but the page behind it has the same colour.
      .replace(/rgba\(([^)]+), [\d.]+\)/g, 'rgb($1)')

  return ['aria-selected', 'aria-current', 'aria-pressed'].flatMap((name) =>
    [...document.querySelectorAll<HTMLElement>(`.sb-story [${name}]:not([${name}=false])`)].flatMap(
      (element) => {
        const value = element.getAttribute(name) ?? ''
        element.style.transition = 'none'
        const before = stylesOf(element)
        element.removeAttribute(name)
        const after = stylesOf(element)
        element.setAttribute(name, value)
        return before === after ? `${name}: ${element.outerHTML.slice(0, 160)}` : []
      },
    ),
  )
}
