import type { ReactNode } from 'react'
import {
  Accordion,
  AccordionItem,
  AccordionPanel,
  AccordionTrigger,
} from 'react-pattern-catalog/patterns/accordion'
import { CartPanel, CartProvider } from 'react-pattern-catalog/patterns/cart'
import { ChatRoom } from 'react-pattern-catalog/patterns/chat-room'
import { CodeInput } from 'react-pattern-catalog/patterns/code-input'
import { Combobox } from 'react-pattern-catalog/patterns/combobox'
import { Dialog } from 'react-pattern-catalog/patterns/dialog'
import { Fetcher } from 'react-pattern-catalog/patterns/fetcher'
import { Form } from 'react-pattern-catalog/patterns/form'
import { Menu, MenuButton, MenuItem, MenuList } from 'react-pattern-catalog/patterns/menu'
import { PointerTracker } from 'react-pattern-catalog/patterns/pointer'
import { Portal } from 'react-pattern-catalog/patterns/portal'
import { Slot } from 'react-pattern-catalog/patterns/slot'
import { Tab, TabList, TabPanel, Tabs } from 'react-pattern-catalog/patterns/tabs'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { ThemeProvider } from 'react-pattern-catalog/patterns/theme'
import { ToastProvider } from 'react-pattern-catalog/patterns/toast'
import { Toggle } from 'react-pattern-catalog/patterns/toggle'
import { Tooltip } from 'react-pattern-catalog/patterns/tooltip'
import { AuthProvider, withAuth } from 'react-pattern-catalog/patterns/with-auth'
import { RetryBoundary } from 'react-pattern-catalog/patterns/with-error-boundary'
import * as v from 'valibot'

const Private = withAuth(() => <p>Members only</p>)

export const COMPONENTS: Record<string, ReactNode> = {
  accordion: (
    <Accordion defaultValue="returns">
      <AccordionItem value="returns">
        <AccordionTrigger>Returns</AccordionTrigger>
        <AccordionPanel>Within thirty days.</AccordionPanel>
      </AccordionItem>
    </Accordion>
  ),
  cart: (
    <CartProvider ordersUrl="/api/orders">
      <CartPanel formatCents={(cents) => `€${cents / 100}`} />
    </CartProvider>
  ),
  'chat-room': <ChatRoom url="/api/kitchen" name="#kitchen" author="Ada" />,
  'code-input': <CodeInput label="Code" />,
  combobox: (
    <Combobox<string> search={() => Promise.resolve(['Ghent'])} getKey={String} getLabel={String}>
      {({ getRootProps, getInputProps }) => (
        <div {...getRootProps()}>
          <input {...getInputProps()} aria-label="Town" />
        </div>
      )}
    </Combobox>
  ),
  dialog: (
    <Dialog title="Rename the file" trigger={(props) => <button {...props}>Rename</button>} />
  ),
  fetcher: (
    <Fetcher url="/api/name" schema={v.string()}>
      {({ status }) => status}
    </Fetcher>
  ),
  form: (
    <Form
      defaultValues={{ name: '' }}
      schema={v.object({ name: v.string() })}
      onSubmit={() => null}
    >
      {({ getFieldProps }) => <input {...getFieldProps('name')} aria-label="Name" />}
    </Form>
  ),
  menu: (
    <Menu>
      <MenuButton>Actions</MenuButton>
      <MenuList>
        <MenuItem>Duplicate</MenuItem>
      </MenuList>
    </Menu>
  ),
  pointer: <PointerTracker>{({ status }) => status}</PointerTracker>,
  portal: (
    <Portal>
      <p>At the end of the page</p>
    </Portal>
  ),
  slot: (
    <Slot title="Merged">
      <a href="#slot">A link</a>
    </Slot>
  ),
  tabs: (
    <Tabs defaultValue="out">
      <TabList aria-label="Journey">
        <Tab value="out">Outward</Tab>
        <Tab value="back">Return</Tab>
      </TabList>
      <TabPanel value="out">Leaves at nine.</TabPanel>
      <TabPanel value="back">Leaves at five.</TabPanel>
    </Tabs>
  ),
  'text-field': <TextField label="Email" hint="For the receipt." />,
  theme: <ThemeProvider>Themed</ThemeProvider>,
  toast: <ToastProvider>Ready for toasts</ToastProvider>,
  toggle: (
    <Toggle>{({ on, toggle }) => <button onClick={toggle}>{on ? 'On' : 'Off'}</button>}</Toggle>
  ),
  tooltip: (
    <Tooltip content="Saves a copy">{(props) => <button {...props}>Export</button>}</Tooltip>
  ),
  'with-auth': (
    <AuthProvider baseUrl="/api">
      <Private />
    </AuthProvider>
  ),
  'with-error-boundary': <RetryBoundary>Guarded</RetryBoundary>,
}
