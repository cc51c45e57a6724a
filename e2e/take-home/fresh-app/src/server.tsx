// In React 19.0, the entry for Node lacks `prerender`.
import { prerender } from 'react-dom/static.edge'
import { loadExample, NAMES } from './examples.tsx'

const pages: Record<string, string> = {}
for (const name of NAMES) {
  // Unlike `renderToString`, it waits for what is lazy.
  const { prelude } = await prerender(await loadExample(name))
  pages[name] = await new Response(prelude).text()
}
console.log(JSON.stringify(pages))
