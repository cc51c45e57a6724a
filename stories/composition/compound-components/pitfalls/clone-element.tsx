import { Children, cloneElement, isValidElement, useState, type ReactNode } from 'react'
import { Tab, TabList, TabPanel, Tabs } from 'react-pattern-catalog/patterns/tabs'
import styles from '#src/patterns/tabs/tabs.module.css'
import { Badge } from '#src/ui/badge'

const FOLDERS: Record<string, string> = {
  Inbox: 'Nothing new since Tuesday.',
  Drafts: 'Two drafts are waiting to be sent.',
}

interface ClonedTabProps {
  value: string
  children: ReactNode
  selected?: boolean
  onSelect?: () => void
}

function ClonedTab({ selected = false, onSelect, children }: ClonedTabProps): ReactNode {
  return (
    <button
      type="button"
      role="tab"
      aria-selected={selected}
      className={styles.tab}
      onClick={onSelect}
    >
      {children}
    </button>
  )
}

function CloningTabs({ children }: { children: ReactNode }): ReactNode {
  const [selected, setSelected] = useState('Inbox')
  // Only direct children get these props. A wrapper does not pass them on to its tab.
  const tabs = Children.map(children, (child) =>
    isValidElement<ClonedTabProps>(child)
      ? cloneElement(child, {
          selected: child.props.value === selected,
          onSelect: () => setSelected(child.props.value),
        })
      : child,
  )
  return (
    <div className={styles.tabs}>
      <div role="tablist" aria-label="Mail" className={styles.list}>
        {tabs}
      </div>
      <div role="tabpanel" aria-label={selected}>
        {FOLDERS[selected]}
      </div>
    </div>
  )
}

function ClonedTabWithCount({ value, count }: { value: string; count: number }): ReactNode {
  return (
    <ClonedTab value={value}>
      {value} <Badge>{count}</Badge>
    </ClonedTab>
  )
}

export function BrokenTabs(): ReactNode {
  return (
    <CloningTabs>
      <ClonedTab value="Inbox">Inbox</ClonedTab>
      <ClonedTabWithCount value="Drafts" count={2} />
    </CloningTabs>
  )
}

// The same wrapper. `Tab` reads a context, which reaches it at any depth.
function TabWithCount({ value, count }: { value: string; count: number }): ReactNode {
  return (
    <Tab value={value}>
      {value} <Badge>{count}</Badge>
    </Tab>
  )
}

export function FixedTabs(): ReactNode {
  return (
    <Tabs defaultValue="Inbox">
      <TabList aria-label="Mail">
        <Tab value="Inbox">Inbox</Tab>
        <TabWithCount value="Drafts" count={2} />
      </TabList>
      {Object.entries(FOLDERS).map(([folder, text]) => (
        <TabPanel key={folder} value={folder}>
          {text}
        </TabPanel>
      ))}
    </Tabs>
  )
}
