import { prerender } from 'react-dom/static'
import { App } from './app.tsx'

// Unlike `renderToString`, it waits for what is lazy.
const { prelude } = await prerender(<App />)
console.log(await new Response(prelude).text())
