import { useEffect, useState, type ComponentType } from 'react'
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
  /** Undefined until `loadEditor` has fetched it. */
  Editor: typeof EditorModule.Editor | undefined
  loadEditor: () => void
}

const TYPING_PAUSE_MS = 300

export function useEditableCode(example: ImportedExample): EditableCode {
  const [editor, setEditor] = useState<typeof EditorModule>()
  const [edited, setEdited] = useState<string>()
  const [result, setResult] = useState<Result>({ Component: example.Component, run: 0 })

  useEffect(() => {
    if (!editor || edited === undefined) return
    const timer = setTimeout(() => {
      try {
        const Component = editor.compile(edited, example.modules)
        setResult(({ run }) => ({ Component, run: run + 1 }))
      } catch (error) {
        setResult((last) => ({ ...last, error: errorMessage(error) }))
      }
    }, TYPING_PAUSE_MS)
    return () => clearTimeout(timer)
  }, [editor, edited, example])

  return {
    ...result,
    code: edited ?? example.code,
    setCode: setEdited,
    reset() {
      setEdited(undefined)
      setResult(({ run }) => ({ Component: example.Component, run: run + 1 }))
    },
    Editor: editor?.Editor,
    loadEditor() {
      import('./editor').then(setEditor, () => {
        const error =
          'The editor could not be downloaded. Check the connection, and reload the page.'
        setResult((last) => ({ ...last, error }))
      })
    },
  }
}
