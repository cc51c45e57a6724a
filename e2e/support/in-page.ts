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

/** Opens a story as the sidebar does, and resolves when it has played, with all that went wrong. */
export function playStory(storyId: string, { axe = true } = {}): Promise<string[]> {
  const channel = window.__STORYBOOK_ADDONS_CHANNEL__
  const faults: string[] = []
  const ERRORS = ['playFunctionThrewException', 'storyThrewException', 'storyErrored']
  const onError = ({ message, description }: Problem): unknown =>
    faults.push(message ?? description ?? 'An error')
  for (const event of ERRORS) channel.on(event, onError)

  return new Promise((resolve) => {
    function onFinished({ storyId: finished, status, reporters }: Finished): void {
      if (finished !== storyId) return
      channel.off('storyFinished', onFinished)
      for (const event of ERRORS) channel.off(event, onError)
      const violations = reporters.find(({ type }) => type === 'a11y')?.result.violations
      for (const { id, nodes } of violations ?? [])
        faults.push(`axe ${id}: ${nodes[0]?.html ?? ''} ${nodes[0]?.failureSummary ?? ''}`)
      if (faults.length === 0 && (status !== 'success' || (axe && !violations)))
        faults.push('It ended in an error, or axe did not run.')
      resolve(faults)
    }
    channel.on('storyFinished', onFinished)
    channel.emit('setCurrentStory', { storyId, viewMode: 'story' })
  })
}

/** Checks what a dark, left-to-right story has left on the page: as it is, in light, and mirrored. */
export async function checkAppearance(): Promise<string[]> {
  const faults: string[] = []
  const html = document.documentElement
  const stage = document.querySelector<HTMLElement>('#storybook-root [data-rpc-theme]')
  if (!stage) return ['There is no stage.']
  const { dir } = stage
  const theme = stage.dataset.rpcTheme

  for (const direction of ['rtl', 'ltr']) {
    html.dir = stage.dir = direction
    if (html.scrollWidth > html.clientWidth) faults.push(`It scrolls sideways, ${direction}.`)
  }
  stage.dir = dir

  html.dataset.rpcTheme = stage.dataset.rpcTheme = 'light'
  await Promise.allSettled(
    document
      .getAnimations()
      .filter((each) => each instanceof CSSTransition)
      .map(({ finished }) => finished),
  )
  const exclude = ['.sb-wrapper', '#storybook-docs', '[data-expected-axe-violation]']
  // The rules that depend on colour. The addon has run all the others.
  const { violations } = await window.axe.run(
    { exclude },
    { runOnly: ['color-contrast', 'link-in-text-block'], iframes: false },
  )
  for (const { id, nodes } of violations)
    faults.push(`axe ${id}, in light: ${nodes[0]?.html ?? ''}`)
  html.dataset.rpcTheme = stage.dataset.rpcTheme = theme
  return faults
}

/** With colours forced: the things that are chosen, and look just as they would if not. */
export function findInvisibleStates(): string[] {
  const LOOKS = /^(color|background|border|outline|font-weight|text-decoration|content$|rotate)/
  const looksOf = (element: Element): string =>
    [element, element.parentElement ?? element, ...element.children]
      .flatMap((each) => [null, '::before', '::after'].map((part) => getComputedStyle(each, part)))
      .flatMap((style) =>
        [...style].filter((name) => LOOKS.test(name)).map((name) => style.getPropertyValue(name)),
      )
      .join()
      // Forcing keeps a background's alpha, but the page behind it has the same colour.
      .replace(/rgba\(([^)]+), [\d.]+\)/g, 'rgb($1)')

  return ['aria-selected', 'aria-current', 'aria-pressed'].flatMap((name) =>
    [...document.querySelectorAll<HTMLElement>(`.sb-story [${name}]:not([${name}=false])`)].flatMap(
      (element) => {
        const value = element.getAttribute(name) ?? ''
        element.style.transition = 'none'
        const before = looksOf(element)
        element.removeAttribute(name)
        const after = looksOf(element)
        element.setAttribute(name, value)
        return before === after ? `${name}: ${element.outerHTML.slice(0, 160)}` : []
      },
    ),
  )
}
