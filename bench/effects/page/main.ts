import { runControls } from '../../harness/page/controls'
import { openFeed, scrollFeed } from './feed'
import { sendBuffer, longestStall } from './workers'
import '#src/ui/tokens.css'

const effects = { openFeed, scrollFeed, sendBuffer, longestStall }

declare global {
  interface Window {
    effects: typeof effects
  }
}
window.effects = effects
window.runControls = runControls
