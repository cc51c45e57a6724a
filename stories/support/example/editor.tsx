import { javascript } from '@codemirror/lang-javascript'
import { syntaxHighlighting } from '@codemirror/language'
import { classHighlighter } from '@lezer/highlight'
import CodeMirror, { EditorView } from '@uiw/react-codemirror'
import type { ReactNode } from 'react'
import styles from './editor.module.css'

export { compile } from './compile'

const EXTENSIONS = [
  javascript({ jsx: true, typescript: true }),
  syntaxHighlighting(classHighlighter),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': 'Code of the example' }),
]
const SETUP = {
  lineNumbers: false,
  foldGutter: false,
  highlightActiveLine: false,
  highlightSelectionMatches: false,
  drawSelection: false,
  autocompletion: false,
  searchKeymap: false,
  syntaxHighlighting: false,
}

interface EditorProps {
  value: string
  onChange: (value: string) => void
  /** Where the code was clicked, if it was. The caret starts there. */
  clickedAt?: { x: number; y: number }
}

export function Editor({ value, onChange, clickedAt }: EditorProps): ReactNode {
  return (
    <CodeMirror
      className={styles.editor}
      theme="none"
      basicSetup={SETUP}
      extensions={EXTENSIONS}
      // Tab moves the focus on, so that the keyboard is never trapped.
      indentWithTab={false}
      value={value}
      onChange={onChange}
      onCreateEditor={(view) => {
        view.dispatch({ selection: { anchor: (clickedAt && view.posAtCoords(clickedAt)) ?? 0 } })
        view.focus()
      }}
    />
  )
}
