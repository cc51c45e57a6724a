import css from '#src/ui/tokens.css?raw'

export const THEMES = ['light', 'dark'] as const
export type Theme = (typeof THEMES)[number]

/** The name of every token, in the order of the style sheet. */
export const TOKENS = [...new Set(css.match(/--rpc-[\w-]+(?=:)/g))]

/** The computed value of each token in a theme. */
export function readTokens(theme: Theme): Record<string, string> {
  const probe = document.body.appendChild(document.createElement('div'))
  probe.dataset.rpcTheme = theme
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
