import { setupWorker } from 'msw/browser'
import { mswLoader } from 'msw-storybook-addon/csf3'

export default {
  loaders: [
    mswLoader(async () => {
      const worker = setupWorker()
      // Relative, since the site is served under a sub-path.
      await worker.start({ quiet: true, serviceWorker: { url: './mockServiceWorker.js' } })
      return worker
    }),
  ],
}
