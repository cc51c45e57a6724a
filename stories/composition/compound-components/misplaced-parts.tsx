import type { ReactNode } from 'react'
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary'
import {
  AccordionItem,
  AccordionPanel,
  AccordionTrigger,
} from 'react-pattern-catalog/patterns/accordion'
import { MenuButton, MenuItem, MenuList, MenuSeparator } from 'react-pattern-catalog/patterns/menu'
import { Tab, TabList, TabPanel, Tabs } from 'react-pattern-catalog/patterns/tabs'
import { errorMessage } from '#src/lib/error-message'
import { Notice } from '#src/ui/notice'
import { Stack } from '#stories/support/demo/layout'

const MISPLACED = [
  <TabList />,
  <Tabs>
    <Tab value="seats" />
  </Tabs>,
  <TabPanel value="seats" />,
  <AccordionItem value="returns" />,
  <AccordionTrigger />,
  <AccordionPanel />,
  <MenuButton />,
  <MenuList />,
  <MenuItem />,
  <MenuSeparator />,
]

function Message({ error }: FallbackProps): ReactNode {
  return <Notice tone="danger">{errorMessage(error)}</Notice>
}

/** Every part, without the parent that it needs. */
export function MisplacedParts(): ReactNode {
  return (
    <Stack tight>
      {MISPLACED.map((part, index) => (
        <ErrorBoundary key={index} FallbackComponent={Message}>
          {part}
        </ErrorBoundary>
      ))}
    </Stack>
  )
}
