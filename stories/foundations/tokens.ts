import css from '#src/ui/tokens.css?raw'

export const THEMES = ['light', 'dark'] as const
export type Theme = (typeof THEMES)[number]

/** The name of every token, in the order of the style sheet. */
export const TOKENS = [...new Set(css.match(/--rpc-[\w-]+(?=:)/g))]

/** The computed value of each token in a theme. */
export function readTokens(theme: Theme): Record<string, string> {
  const probe = document.body.appendChild(document.createElement('div'))
  probe.dataset.rpcTheme = theme
  // In forced colours the browser would report the user's colours instead.
  probe.style.setProperty('forced-color-adjust', 'none')
  const style = getComputedStyle(probe)
  const values = TOKENS.map((name) => {
    const value = style.getPropertyValue(name)
    if (!CSS.supports('color', value)) return [name, value] as const
    probe.style.color = value
    return [name, style.color] as const
  })
  probe.remove()
  return Object.fromEntries(values)
}

/** The value that the package ships, whatever the brand. The style sheet has light, then dark. */
export function defaultToken(name: string, theme: Theme): string {
  const values = Array.from(css.matchAll(new RegExp(`${name}: (.+);`, 'g')), (match) => match[1])
  const value = values.at(theme === 'light' ? 0 : -1)
  if (value === undefined) throw new Error(`There is no token named ${name}.`)
  return value
}
