import { createNetworkFactory } from '#stories/support/network/network'
import { onMountEnd, perMount, type MountContext } from '#stories/support/setup/per-mount'
import { createLibrary } from '../backend'
import type { Step } from '../step'
import type { ColumnFile } from './run-file'
import { createSandbox, type Sandbox } from './sandbox'

const opened = perMount(() => new Map<ColumnFile, Sandbox>())

/** Gives each file's sandbox, which starts when first asked for and lasts as long as the story. */
export function sandboxesOf(context: MountContext, step: Step): (file: ColumnFile) => Sandbox {
  const openNetwork = createNetworkFactory(createLibrary, context)
  return (file) => {
    let sandbox = opened(context).get(file)
    if (!sandbox) {
      sandbox = createSandbox(file, openNetwork(), step.tabs)
      opened(context).set(file, sandbox)
      onMountEnd(context, sandbox.close)
    }
    return sandbox
  }
}
