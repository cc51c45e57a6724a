import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { PALETTES } from './themes'

const [light, dark] = readFileSync('src/ui/tokens.css', 'utf8').split('color-scheme: dark')

test.each(Object.entries({ light, dark }))('the %s manager theme uses the tokens', (name, css) => {
  for (const [token, color] of Object.entries(PALETTES[name])) {
    expect(css).toContain(`--rpc-${token}: ${color};`)
  }
})
