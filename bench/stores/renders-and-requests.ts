import type { Session } from '../harness/session'
import type { Counts } from '../scorecard/schema'
import { WORK_ROWS } from './plan'

export async function measureWork({ open }: Session, stores: string[]): Promise<Counts['work']> {
  const work: Counts['work'] = {}
  for (const id of stores) {
    const page = await open(id)
    work[id] = {
      renders: await page.evaluate((rows) => window.bench.countRenders(rows), WORK_ROWS),
      requests: await page.evaluate(() => window.bench.countRequests()),
    }
    await page.close()
  }
  return work
}
