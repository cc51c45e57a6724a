import { Suspense, useEffect, useRef, useState, type MouseEvent, type ReactNode } from 'react'
import { ErrorBoundary } from 'react-error-boundary'
import { cx } from '#src/lib/cx'
import { errorMessage } from '#src/lib/error-message'
import { Button } from '#src/ui/button'
import { Icon } from '#src/ui/icon'
import { Notice } from '#src/ui/notice'
import { Code } from '../docs/code'
import { CopyButton } from '../docs/copy-button'
import docsStyles from '../docs/docs.module.css'
import styles from './example.module.css'
import { useEditableCode, type ImportedExample } from './use-editable-code'

/** A small file running beside its code, which the visitor can edit. */
export function Example({ of }: { of: ImportedExample }): ReactNode {
  const { code, setCode, reset, Editor, loadEditor, Component, run, error, showError } =
    useEditableCode(of)
  const [clickedAt, setClickedAt] = useState<{ x: number; y: number }>()
  const source = useRef<HTMLDivElement>(null)
  const result = useRef<HTMLDivElement>(null)

  // A form without `preventDefault` would reload the page, and the edits would go with it. This
  // listens above React's root, because React skips the `action` of a submit that was prevented.
  useEffect(() => {
    function stayOnPage(event: SubmitEvent): void {
      const form = event.target
      if (!(form instanceof HTMLFormElement) || form.method === 'dialog') return
      if (result.current?.contains(form)) event.preventDefault()
    }
    document.addEventListener('submit', stayOnPage)
    return () => document.removeEventListener('submit', stayOnPage)
  }, [])

  function editAtClick({ clientX, clientY }: MouseEvent): void {
    // A drag that selects some code ends in a click too.
    if (Editor || getSelection()?.isCollapsed === false) return
    setClickedAt({ x: clientX, y: clientY })
    loadEditor()
  }

  function edit(): void {
    if (Editor) source.current?.querySelector<HTMLElement>('[role="textbox"]')?.focus()
    else loadEditor()
  }

  return (
    <figure className={cx(docsStyles.panel, styles.example, 'sb-unstyled')}>
      <figcaption>
        <span className={docsStyles.path}>{of.path.split('/').at(-1)}</span>
        <span className={docsStyles.tools}>
          <Button size="sm" onClick={edit}>
            <Icon name="pencil" /> Edit
          </Button>
          <Button size="sm" onClick={reset}>
            Reset
          </Button>
          <CopyButton text={code} shownIn={source} />
        </span>
      </figcaption>
      <div className={styles.panes} dir="ltr">
        <div ref={source} className={styles.source} onClick={editAtClick}>
          {Editor ? (
            <Editor value={code} onChange={setCode} clickedAt={clickedAt} />
          ) : (
            <Code {...of} />
          )}
        </div>
        <div role="group" aria-label="Result" className={styles.output}>
          <ErrorBoundary
            key={run}
            fallback={null}
            onError={(thrown) => showError(`It failed to render: ${errorMessage(thrown)}`)}
          >
            <div ref={result} className={styles.result}>
              <Suspense>
                <Component />
              </Suspense>
            </div>
          </ErrorBoundary>
        </div>
      </div>
      {error && (
        <div className={styles.error}>
          <Notice tone="danger">{error}</Notice>
        </div>
      )}
    </figure>
  )
}
