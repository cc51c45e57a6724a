import { openFeed, scrollFeed } from './feed'
import { handOver, longestStall } from './workers'
import '#src/ui/tokens.css'

const effects = { openFeed, scrollFeed, handOver, longestStall }

declare global {
  interface Window {
    effects: typeof effects
  }
}
window.effects = effects
