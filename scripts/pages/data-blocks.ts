import type { RootContent } from 'mdast'
import * as v from 'valibot'
import type * as ScorecardData from '../../bench/scorecard/data.ts'
import type * as Advice from '../../bench/scorecard/advice.ts'
import type * as SpeedTables from '../../bench/scorecard/speed-tables.ts'
import type { Cell, Table } from '../../bench/scorecard/table.ts'
import { takeHomeDetails } from '../package/take-home-data.ts'
import { block, type Block } from './expand.ts'
import { importModule } from './imports.ts'
import { readProps } from './props.ts'
import { readScenarios } from './scenarios.ts'
import { escape, fence, parseMarkdown, table } from './syntax.ts'

const Imported = v.object({ file: v.string(), name: v.string() })

/** A table of a component's props, from its types and their doc comments. */
export async function propsTable(file: string, component: string): Promise<RootContent[]> {
  const found = (await readProps(file)).find(({ displayName }) => displayName === component)
  if (!found) throw new Error(`${file} exports no component named ${component}`)
  const rows = Object.values(found.props).map((prop) => {
    const defaultValue: unknown = prop.defaultValue
    return [
      `\`${prop.name}\`${prop.required ? ' (required)' : ''}`,
      `\`${prop.type.raw ?? prop.type.name}\``,
      v.is(v.object({ value: v.string() }), defaultValue) && defaultValue.value
        ? `\`${defaultValue.value}\``
        : '',
      prop.description,
    ]
  })
  return table([[`\`${component}\` prop`, 'Type', 'Default', 'Description'], ...rows])
}

function takeHome(file: string): RootContent[] {
  const { name, specifier, files, peers } = takeHomeDetails(file)
  const item = `r/${name}.json`
  return [
    ...parseMarkdown(
      `Copy the ${files.length} files of [${name}](../${item}) into \`src/catalog\`, where \`$CATALOG_URL\` is the address of this site:`,
    ),
    fence('sh', `npx shadcn add $CATALOG_URL/${item}`),
    ...parseMarkdown(
      `Or [install the package](?path=/docs/take-it-home--docs)${peers.length > 0 ? ` with \`${peers.join(' ')}\`` : ''}, and import from \`${specifier}\`.`,
    ),
  ]
}

function scorecardTable({ title, columns, rows, terms = {} }: Table): RootContent[] {
  const cell = ({ text, note, to }: Cell): string =>
    (to ? `[${escape(text)}](?path=${to})` : escape(text)) + (note ? ` (${escape(note)})` : '')
  return [
    ...parseMarkdown(`**${escape(title)}**`),
    ...table([columns, ...rows.map(({ cells }) => cells.map(cell))]),
    ...parseMarkdown(
      Object.entries(terms)
        .map(([term, meaning]) => `- **${term}:** ${escape(meaning)}`)
        .join('\n'),
    ),
  ]
}

/** The blocks that are made from types, imports and measurements. Some take seconds. */
export const DATA_BLOCKS: Record<string, Block> = {
  ArgTypes: block({ of: Imported }, ({ of }) => propsTable(of.file, of.name)),
  TakeHome: block({ of: v.union([Imported, v.array(Imported)]) }, ({ of }) =>
    [of].flat().flatMap(({ file }) => takeHome(file)),
  ),
  TableView: block({ table: v.custom<Table>((value) => value instanceof Object) }, (props) =>
    scorecardTable(props.table),
  ),
  async Chooser() {
    const { DATA } = await importModule<typeof ScorecardData>('bench/scorecard/data.ts')
    const { adviceTable } = await importModule<typeof Advice>('bench/scorecard/advice.ts')
    return scorecardTable(adviceTable(DATA))
  },
  async SpeedChart() {
    const { DATA } = await importModule<typeof ScorecardData>('bench/scorecard/data.ts')
    const { timesTable } = await importModule<typeof SpeedTables>('bench/scorecard/speed-tables.ts')
    return [timesTable(DATA, 'normal'), timesTable(DATA, 'moreRows')].flatMap(scorecardTable)
  },
  Details: block({ summary: v.string() }, ({ summary }, { children }) => [
    ...parseMarkdown(`### ${escape(summary)}`),
    ...children,
  ]),
  ScenarioTable: block(
    { of: v.string(), failures: v.optional(v.record(v.string(), v.object({ why: v.string() }))) },
    ({ of, failures }) => {
      const rows = readScenarios()
        .filter(([id]) => !failures || failures[id])
        .map(([id, description]) => [
          `[${id}](?path=/story/${of}--${id})`,
          escape(failures?.[id]?.why ?? description),
        ])
      return table([['Scenario', failures ? 'Why it fails' : 'Expected behaviour'], ...rows])
    },
  ),
}
