import { expose } from 'comlink'
import type { WorkerJob } from 'react-pattern-catalog/patterns/use-worker'

const countPrimes: WorkerJob<number, number> = async (limit, report) => {
  let count = 0
  for (let n = 2; n < limit; n++) {
    if (n % 100_000 === 0) await report(n / limit)
    let divisor = 2
    while (divisor * divisor <= n && n % divisor !== 0) divisor++
    if (divisor * divisor > n) count++
  }
  return count
}

expose(countPrimes)
