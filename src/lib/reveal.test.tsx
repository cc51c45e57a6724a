import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { renderIn } from '#stories/support/testing/render-in'
import { Accordion, AccordionItem, AccordionPanel, AccordionTrigger } from '../patterns/accordion'
import { Form } from '../patterns/form'
import { Tab, TabList, TabPanel, Tabs } from '../patterns/tabs'

const inAccordion = (children, props) => (
  <Accordion>
    <AccordionItem value="address" {...props}>
      <AccordionTrigger>Address</AccordionTrigger>
      <AccordionPanel>{children}</AccordionPanel>
    </AccordionItem>
  </Accordion>
)

const inTab = (children, mount) => (
  <Tabs>
    <TabList>
      <Tab value="items">Items</Tab>
      <Tab value="address">Address</Tab>
    </TabList>
    <TabPanel value="items" />
    <TabPanel value="address" mount={mount}>
      {children}
    </TabPanel>
  </Tabs>
)

const MOUNTED = [
  ['a closed accordion', inAccordion],
  ['another tab', (children) => inTab(children, 'always')],
  ['an accordion in another tab', (children) => inTab(inAccordion(children), 'always')],
]

const send = () => page.getByRole('button', { name: 'Send' }).click()

describe('Form', () => {
  const schema = v.object({ city: v.pipe(v.string(), v.nonEmpty('Enter a city.')) })
  const render = (hide) =>
    renderIn(
      'the document',
      <Form defaultValues={{ city: '' }} schema={schema} onSubmit={vi.fn()}>
        {({ getFieldProps, errors, formError }) => (
          <>
            {hide(
              <label>
                <input {...getFieldProps('city')} />
                {errors.city}
              </label>,
            )}
            <button>Send</button>
            {formError && <p role="alert">{formError}</p>}
          </>
        )}
      </Form>,
    )

  test.each([
    ...MOUNTED,
    ['a tab that was never visited', inTab],
    ['a tab that mounts only while selected', (children) => inTab(children, 'while-selected')],
    ['a closed <details>', (children) => <details>{children}</details>],
  ])('shows and focuses an invalid field in %s', async (_, hide) => {
    render(hide)
    await send()
    await expect.element(page.getByRole('textbox')).toHaveFocus()
    await expect.element(page.getByText('Enter a city.')).toBeVisible()
  })

  test.each([
    ['hidden by CSS', (children) => <div style={{ display: 'none' }}>{children}</div>],
    ['in a disabled item', (children) => inAccordion(children, { disabled: true })],
    ['not rendered', () => null],
  ])('moves the error of a field that is %s to formError', async (_, hide) => {
    render(hide)
    await send()
    await expect.element(page.getByRole('alert')).toHaveTextContent('Enter a city.')
  })
})

test.each(MOUNTED)(
  'a native form shows a required field in %s, on submit only',
  async (_, hide) => {
    const container = renderIn(
      'the document',
      <form method="dialog">
        {hide(<input required />)}
        <button>Send</button>
      </form>,
    )
    container.querySelector('form').checkValidity()
    expect(container.querySelector('input')).not.toBeVisible()
    await send()
    await expect.element(page.getByRole('textbox')).toHaveFocus()
  },
)
