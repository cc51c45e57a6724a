import { useState, type ReactNode } from 'react'
import { Badge } from '#src/ui/badge'
import { contrast, formatRatio, PAIRS } from './contrast'
import styles from './foundations.module.css'
import { readTokens, THEMES, TOKENS } from './tokens'

const withoutPrefix = (name: string): string => name.replace('--rpc-', '')
const isColour = (value = ''): boolean => value.startsWith('rgb')
const useThemes = (): Record<string, string>[] => useState(() => THEMES.map(readTokens))[0]

function Table({
  columns,
  rows,
}: {
  columns: string[]
  rows: [string, ...ReactNode[]][]
}): ReactNode {
  return (
    <table className={styles.table}>
      <thead>
        <tr>
          {columns.map((name) => (
            <th key={name} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells]) => (
          <tr key={name}>
            <th scope="row">
              <bdi>{name}</bdi>
            </th>
            {cells.map((cell, index) => (
              <td key={index}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}

export function Colours(): ReactNode {
  const themes = useThemes()
  const swatch = (colour?: string): ReactNode => (
    <>
      <span className={styles.sample} style={{ background: colour }} />
      <bdi>{colour}</bdi>
    </>
  )
  const names = TOKENS.filter((name) => isColour(themes[0]?.[name]) && name !== '--rpc-shadow')
  return (
    <Table
      columns={['Token', 'Light', 'Dark']}
      rows={names.map((name) => [name, ...themes.map((theme) => swatch(theme[name]))])}
    />
  )
}

export function Contrasts(): ReactNode {
  const themes = useThemes()
  const rows = PAIRS.map((pair): [string, ...ReactNode[]] => [
    `${withoutPrefix(pair.foreground)} on ${withoutPrefix(pair.background)}`,
    ...themes.map(({ [pair.foreground]: color = '', [pair.background]: background = '' }) => {
      const ratio = contrast(color, background)
      return (
        <>
          <span
            aria-hidden
            className={styles.sample}
            style={pair.minimum === 3 ? { background, borderColor: color } : { background, color }}
          >
            {pair.minimum !== 3 && 'Aa'}
          </span>
          {formatRatio(ratio)} {!(ratio >= pair.minimum) && <Badge tone="danger">Too low</Badge>}
        </>
      )
    }),
    pair.minimum,
  ])
  return <Table columns={['Pair', 'Light', 'Dark', 'Minimum']} rows={rows} />
}

function example(name: string): ReactNode {
  const value = `var(${name})`
  if (name.includes('-text-')) return <span style={{ fontSize: value }}>Harbour</span>
  if (name.includes('-font')) return <span style={{ fontFamily: value }}>Harbour</span>
  if (name.includes('-radius-'))
    return <span className={styles.bar} style={{ borderRadius: value }} />
  if (name.includes('-control-'))
    return <span className={styles.bar} style={{ blockSize: value }} />
  if (name.includes('-space-')) return <span className={styles.bar} style={{ inlineSize: value }} />
  if (name.includes('-shadow'))
    return <span className={styles.sample} style={{ boxShadow: value }} />
  return name.includes('-ring') && <span className={styles.sample} style={{ outline: value }} />
}

export function Scales(): ReactNode {
  const [light = {}] = useThemes()
  const names = TOKENS.filter((name) => !isColour(light[name]))
  return (
    <Table
      columns={['Token', 'Value', 'Example']}
      rows={names.map((name) => [name, <bdi>{light[name]}</bdi>, example(name)])}
    />
  )
}
