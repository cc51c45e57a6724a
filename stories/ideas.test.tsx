import { expect, test } from 'vitest'
import { compile } from './support/example/compile'
import { renderStory } from './support/testing/render-story'

const ideas = import.meta.glob('./**/{idea,*-idea}.tsx', { query: '?example', import: 'default' })

// Each idea's own test imports it through Vite. An edit goes through the editor's compiler instead.
test.each(Object.keys(ideas))('%s runs as the editor compiles it', async (file) => {
  const { code, modules } = await ideas[file]()
  const App = compile(code, modules)
  await renderStory(
    <div data-testid="result">
      <App />
    </div>,
    ({ canvas }) => expect(canvas.getByTestId('result')).not.toBeEmptyDOMElement(),
  )
})
