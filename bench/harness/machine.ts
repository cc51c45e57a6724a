import { availableParallelism, cpus, totalmem, type } from 'node:os'

export function describeMachine(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`
  return `${cpus()[0]?.model.trim() ?? 'Unknown processor'}, ${availableParallelism()} cores, ${memory}, ${type()}`
}
