import { Highlight } from 'prism-react-renderer'
import type { ReactNode, Ref } from 'react'
import styles from './code.module.css'

const NO_THEME = { plain: {}, styles: [] }

interface CodeProps {
  code: string
  /** Its extension picks the grammar. The JSX grammar would mistake a generic for a tag. */
  path: string
  ref?: Ref<HTMLPreElement>
}

/** Highlighted source. A long line wraps, and hangs from its own indent. */
export function Code({ code, path, ref }: CodeProps): ReactNode {
  const indents = code.split('\n').map((line) => Math.max(line.search(/\S/), 0) + 2)
  return (
    <Highlight code={code} language={path.split('.').at(-1) ?? 'ts'} theme={NO_THEME}>
      {({ tokens }) => (
        <pre ref={ref} dir="ltr" className={styles.code}>
          {tokens.map((line, number) => (
            <div
              key={number}
              style={{
                paddingInlineStart: `${indents[number] ?? 0}ch`,
                textIndent: `-${indents[number] ?? 0}ch`,
              }}
            >
              {line.map(({ types, content }, index) => (
                <span key={index} data-token={types.at(-1)}>
                  {content}
                </span>
              ))}
            </div>
          ))}
        </pre>
      )}
    </Highlight>
  )
}
