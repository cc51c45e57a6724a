import { prerenderToNodeStream } from 'react-dom/static'
import { loadExample, NAMES } from './examples.tsx'

const pages: Record<string, string> = {}
for (const name of NAMES) {
  // Unlike `renderToString`, it waits for what is lazy.
  const { prelude } = await prerenderToNodeStream(await loadExample(name))
  pages[name] = await new Response(prelude).text()
}
console.log(JSON.stringify(pages))
