import { useRef, useSyncExternalStore, type ReactNode, type SyntheticEvent } from 'react'
import { cx } from '#src/lib/cx'
import { Button } from '#src/ui/button'
import example from '#stories/support/example/example.module.css'
import type { Sandbox } from '../sandbox/sandbox'
import type { Step } from '../step'
import styles from './demo.module.css'
import { TraceView } from './trace-view'

interface SandboxViewProps {
  label: string
  badge?: ReactNode
  step: Step
  sandbox: Sandbox
}

/** A running file, its controls and its trace. */
export function SandboxView({ label, badge, step, sandbox }: SandboxViewProps): ReactNode {
  const apps = useSyncExternalStore(sandbox.subscribe, sandbox.apps)
  const app = useRef<HTMLDivElement>(null)

  function onClick({ target }: SyntheticEvent): void {
    const control = target instanceof Element && target.closest('button, [type=checkbox]')
    if (control) sandbox.trace.restart(`click ${(control.closest('label') ?? control).textContent}`)
  }

  function onInput({ target }: SyntheticEvent): void {
    if (target instanceof HTMLInputElement && target.type === 'text')
      sandbox.trace.restart(`type '${target.value}'`)
  }

  return (
    <div role="group" aria-label={label} className={styles.sandbox}>
      {badge && <div className={styles.badge}>{badge}</div>}
      <div ref={app} onClickCapture={onClick} onInputCapture={onInput}>
        {apps.map((element, at) => (
          <div
            key={at}
            role="group"
            aria-label={`Tab ${at + 1}`}
            className={cx(example.result, styles.app)}
            style={{ minBlockSize: step.height }}
          >
            {apps.length > 1 && <small aria-hidden>Tab {at + 1}</small>}
            {element}
          </div>
        ))}
      </div>
      <div className={styles.controls}>
        <Button size="sm" onClick={sandbox.reload}>
          Reload
        </Button>
        {step.Controls && <step.Controls sandbox={sandbox} app={app} />}
      </div>
      <TraceView trace={sandbox.trace} height={step.traceHeight} />
    </div>
  )
}
