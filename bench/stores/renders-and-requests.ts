import type { Session } from '../harness/session'
import { WORK_ROWS, type Counts } from '../scorecard/schema'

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
