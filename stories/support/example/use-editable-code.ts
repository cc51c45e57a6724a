import { useCallback, useEffect, useState, type ComponentType } from 'react'
import { errorMessage } from '#src/lib/error-message'
import type * as EditorModule from './editor'

/** What importing `idea.tsx?example` gives. */
export interface ImportedExample {
  path: string
  code: string
  Component: ComponentType
  /** The packages that the file imports, by name. */
  modules: Record<string, unknown>
}

interface Result {
  /** The last version that compiled. It stays on show beside a syntax error. */
  Component: ComponentType
  /** Rises for each version, and for each reset, so that it starts from a fresh state. */
  run: number
  error?: string
}

interface EditableCode extends Result {
  code: string
  setCode: (code: string) => void
  reset: () => void
  showError: (message: string) => void
  /** Undefined until `loadEditor` has fetched it. */
  Editor: typeof EditorModule.Editor | undefined
  loadEditor: () => void
}

const TYPING_PAUSE_MS = 300

export function useEditableCode(example: ImportedExample): EditableCode {
  const [editor, setEditor] = useState<typeof EditorModule>()
  const [edited, setEdited] = useState<string>()
  const [result, setResult] = useState<Result>({ Component: example.Component, run: 0 })
  const showError = useCallback((error: string) => setResult((last) => ({ ...last, error })), [])

  useEffect(() => {
    if (!editor || edited === undefined) return
    const timer = setTimeout(() => {
      try {
        const Component = editor.compile(edited, example.modules)
        setResult(({ run }) => ({ Component, run: run + 1 }))
      } catch (error) {
        showError(errorMessage(error))
      }
    }, TYPING_PAUSE_MS)
    return () => clearTimeout(timer)
  }, [editor, edited, example, showError])

  // An error boundary does not see what an event handler or a promise throws.
  const isEdited = edited !== undefined
  useEffect(() => {
    if (!isEdited) return
    const controller = new AbortController()
    const { signal } = controller
    addEventListener('error', ({ message }) => showError(message), { signal })
    addEventListener('unhandledrejection', (event) => showError(errorMessage(event.reason)), {
      signal,
    })
    return () => controller.abort()
  }, [isEdited, showError])

  return {
    ...result,
    code: edited ?? example.code,
    setCode: setEdited,
    showError,
    reset() {
      setEdited(undefined)
      setResult(({ run }) => ({ Component: example.Component, run: run + 1 }))
    },
    Editor: editor?.Editor,
    loadEditor() {
      import('./editor').then(setEditor, () =>
        showError('The editor could not be downloaded. Check the connection, and reload the page.'),
      )
    },
  }
}
