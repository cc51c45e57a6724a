import { Fragment, type ReactElement } from 'react'
import { Badge } from '#src/ui/badge'
import type { MountContext } from '#stories/support/setup/per-mount'
import { nameOf } from '../approaches'
import { sandboxesOf } from '../sandbox/sandboxes'
import { fileOf, type Step } from '../step'
import { SandboxView } from './sandbox-view'
import { SideBySide } from './side-by-side'

/** The chosen approaches, running. A broken version stands above its fix. */
export function renderDemo(step: Step, context: MountContext): ReactElement {
  const sandboxOf = sandboxesOf(context, step)
  return (
    <SideBySide label="Demo" step={step}>
      {(id) => {
        const file = fileOf(step.files, id)
        const broken = fileOf(step.broken, id)
        return (
          file && (
            <Fragment key={id}>
              {broken && (
                <SandboxView
                  label={`${nameOf(id)}, broken`}
                  badge={<Badge tone="danger">Broken</Badge>}
                  step={step}
                  sandbox={sandboxOf(broken)}
                />
              )}
              <SandboxView
                label={nameOf(id)}
                badge={broken && <Badge tone="success">Fixed</Badge>}
                step={step}
                sandbox={sandboxOf(file)}
              />
            </Fragment>
          )
        )
      }}
    </SideBySide>
  )
}
