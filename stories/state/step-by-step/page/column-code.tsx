import { Highlight } from 'prism-react-renderer'
import { useRef, type ReactNode } from 'react'
import { cx } from '#src/lib/cx'
import codeStyles from '#stories/support/docs/code.module.css'
import { CopyButton } from '#stories/support/docs/copy-button'
import type { ColumnFile } from '../sandbox/run-file'
import { fileOf, type Files, type Step } from '../step'
import styles from './column-code.module.css'
import { codeLines, countChanges, findAdded } from './lines'
import { SideBySide } from './side-by-side'

const NO_THEME = { plain: {}, styles: [] }

function packagesOf({ modules }: ColumnFile): string[] {
  const names = Object.keys(modules).map((name) => /^(@[^/]+\/)?[^/]+/.exec(name)?.[0] ?? name)
  return [...new Set(names)].filter((name) => name !== 'react' && name !== 'react-dom')
}

function File({ file, before }: { file: ColumnFile; before?: ColumnFile }): ReactNode {
  const pre = useRef<HTMLPreElement>(null)
  const code = file.narrow.trimEnd()
  const lines = code.split('\n')
  const added = before ? findAdded(before.narrow.split('\n'), lines) : []
  const changes = before && countChanges(before.code, file.code)
  const packages = packagesOf(file)

  return (
    <figure className={styles.file}>
      <figcaption>
        <span>
          <strong>{codeLines(file.code).length} lines</strong>
          {changes && `, ${changes.added} added, ${changes.removed} removed`}
        </span>
        <CopyButton text={file.code} shownIn={pre} />
      </figcaption>
      <Highlight code={code} language="tsx" theme={NO_THEME}>
        {({ tokens }) => (
          <pre ref={pre} dir="ltr" className={cx(codeStyles.code, styles.code)}>
            {tokens.map((line, number) => {
              const indent = lines[number]?.search(/\S/) ?? -1
              const Line = added[number] && indent >= 0 ? 'ins' : 'div'
              // An import, a comment or a string may still be too long. It hangs from its own indent.
              const hang = `${Math.max(indent, 0) + 2}ch`
              return (
                <Line key={number} style={{ paddingInlineStart: hang, textIndent: `-${hang}` }}>
                  {line.map(({ types, content }, index) => (
                    <span key={index} data-token={types.at(-1)}>
                      {content}
                    </span>
                  ))}
                </Line>
              )
            })}
          </pre>
        )}
      </Highlight>
      <p dir="ltr">{packages.length > 0 ? `npm install ${packages.join(' ')}` : 'React alone'}</p>
    </figure>
  )
}

interface ColumnCodeProps {
  of: Step
  /** Shows the step's broken versions. */
  broken?: boolean
  /** The files to mark the changes from. A stage is compared with the one before it. */
  since?: Files
}

/** The chosen approaches' files, side by side. */
export function ColumnCode({ of: step, broken, since }: ColumnCodeProps): ReactNode {
  return (
    <div className={styles.block}>
      <p className={cx(styles.legend, 'sb-unstyled')}>
        {(since ?? step.stages) && 'A + marks a new or changed line. '}
        Lines are broken to fit here. The counts are of the files, without blank lines and comments.
      </p>
      <SideBySide label={broken ? 'Broken code' : 'Code'} step={step}>
        {(id) => {
          const file = fileOf(broken ? step.broken : step.files, id)
          const stageBefore = step.stages?.[step.stages.indexOf(id) - 1]
          const before = stageBefore ? fileOf(step.files, stageBefore) : fileOf(since, id)
          return file && <File key={id} file={file} before={before} />
        }}
      </SideBySide>
    </div>
  )
}
