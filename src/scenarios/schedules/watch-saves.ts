import type { SocketMessage, Task } from '../../board'
import { ACCOUNTS } from '../fixtures'
import type { Harness } from '../harness'

/** Reports every task that the server has now, and each version that it saves from now on. */
export function watchSaves({ network, server }: Harness, onSave: (task: Task) => void): void {
  for (const owner of ACCOUNTS) {
    for (const task of server.tasks(owner)) onSave(task)
    server.socket?.({
      url: new URL(`${network.socketUrl}?owner=${owner}`),
      onFrame: () => undefined,
      send(text) {
        const message = JSON.parse(text) as SocketMessage
        if (message.type === 'saved') onSave(message.task)
      },
    })
  }
}
