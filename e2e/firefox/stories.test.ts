import puppeteer from 'puppeteer-core'
import { findProgram } from '../support/find-program'
import { storiesToPlay } from '../support/site-index'
import { testStories } from '../support/test-stories'

const executablePath = process.env.FIREFOX_BIN ?? findProgram('firefox-esr', 'firefox')
if (!executablePath) throw new Error('No Firefox found: install it, or set FIREFOX_BIN.')

testStories(storiesToPlay(), async () => {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1200, height: 900 },
  })
  const page = await browser.newPage()
  return {
    goto: (url) => page.goto(url),
    evaluate: (run, ...args) => page.evaluate(run, ...args),
    close: () => browser.close(),
  }
})
