/** Resolves when `schedule` calls back. The marks keep the wait itself out of the measurement. */
async function waitFor(schedule: (callback: () => void) => unknown): Promise<void> {
  await new Promise<void>((resolve) => {
    schedule(() => {
      console.timeStamp('harness')
      resolve()
    })
  })
  // What follows an `await` can be an event of its own in the trace.
  console.timeStamp('harness')
}

async function queuedTasksDone(): Promise<void> {
  // Some stores notify their subscribers from a zero-delay timer.
  await waitFor((callback) => setTimeout(callback))
  // React renders and runs effects in ordinary tasks, and a background task waits for all of those.
  await waitFor((callback) => scheduler.postTask(callback, { priority: 'background' }))
}

/** Resolves when the page has painted. A store may apply an update in one frame and notify in the next. */
export async function pageSettled(): Promise<void> {
  for (let frame = 0; frame < 2; frame++) {
    await queuedTasksDone()
    await waitFor((callback) => requestAnimationFrame(callback))
  }
  await queuedTasksDone()
}

export type Job = () => void

/** Runs each job in a task of its own, all queued at once, as responses and socket messages arrive. */
async function runAsTasks(jobs: Job[]): Promise<void> {
  const { port1, port2 } = new MessageChannel()
  await waitFor((done) => {
    port1.onmessage = ({ data }: MessageEvent<number>) => (jobs[data] ?? done)()
    for (let index = 0; index <= jobs.length; index++) port2.postMessage(index)
  })
  port1.close()
}

/** Puts the jobs, and all that follows from them, between two marks in the trace. */
export async function measure(name: string, jobs: Job[]): Promise<void> {
  console.timeStamp(`start ${name}`)
  await runAsTasks(jobs)
  await pageSettled()
  console.timeStamp(`end ${name}`)
}
