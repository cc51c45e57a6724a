import { findProgram } from '../support/find-program'
import { entriesOf, idsOf } from '../support/site-index'
import { testStories } from '../support/test-stories'
import { launchWebKit } from './launch-webkit'

if (!findProgram('WebKitWebDriver'))
  throw new Error('No WebKitWebDriver found on PATH. On Debian, install webkit2gtk-driver.')

// These meet a difference between WebKit and the other browsers.
const WEBKIT_DIFFERS = [
  'composition-compound-components-tabs--any-value',
  'composition-higher-order-components-error-boundary--error-is-contained',
  'effects-polling--interval',
  'rendering-hydration--steps',
  'rendering-hydration--early',
  'rendering-server-components--streams',
  'rendering-server-components--retry',
]

/** The stories above, and the first of each page that has a play function. */
function quickStories() {
  const played = entriesOf('story').filter(({ tags }) => tags.includes('play-fn'))
  const firsts = played.filter(({ title }, index) => title !== played[index - 1]?.title)
  return [...new Set([...WEBKIT_DIFFERS, ...firsts.map(({ id }) => id)])]
}

testStories(process.env.QUICK ? quickStories() : idsOf('story'), launchWebKit)
