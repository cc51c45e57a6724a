import type { ReactNode } from 'react'
import { Form, type FormState } from 'react-pattern-catalog/patterns/form'
import { Button } from '#src/ui/button'
import { Input, Label, Select } from '#src/ui/input'
import { Notice } from '#src/ui/notice'
import { Spinner } from '#src/ui/spinner'
import { Card, Heading, Row, Text } from '#stories/support/demo/layout'
import { book, Booking } from './booking'
import styles from './booking-form.module.css'

interface BookingFormProps {
  apiUrl: string
  defaultValues: Booking
}

export function BookingForm({ apiUrl, defaultValues }: BookingFormProps): ReactNode {
  return (
    <Card>
      <Heading>Book a workshop</Heading>
      <Form
        defaultValues={defaultValues}
        schema={Booking}
        onSubmit={(booking) => book(apiUrl, booking)}
        className={styles.form}
      >
        {(form) => (
          <>
            <Field form={form} name="name" label="Name">
              <Input required autoComplete="name" {...form.getFieldProps('name')} />
            </Field>
            <Field form={form} name="email" label="Email">
              <Input required type="email" autoComplete="email" {...form.getFieldProps('email')} />
            </Field>
            <Field form={form} name="workshop" label="Workshop">
              <Select required {...form.getFieldProps('workshop')}>
                <option value="">Choose one</option>
                <option value="bookbinding">Bookbinding, 7 March</option>
                <option value="letterpress">Letterpress, 14 March</option>
                <option value="marbling">Paper marbling, 21 March</option>
              </Select>
            </Field>
            <Field form={form} name="adult" label="I am 18 or over">
              <input required {...form.getCheckboxProps('adult')} />
            </Field>
            <Row>
              <Button variant="primary" {...form.getSubmitProps()}>
                Book a place
              </Button>
              <Button type="reset" variant="ghost">
                Start again
              </Button>
            </Row>
            <Outcome {...form} />
          </>
        )}
      </Form>
    </Card>
  )
}

interface FieldProps {
  form: FormState<Booking>
  name: keyof Booking
  label: string
  children: ReactNode
}

function Field({ form, name, label, children }: FieldProps): ReactNode {
  return (
    <div className={styles.field}>
      <Label {...form.getLabelProps(name)}>{label}</Label>
      {children}
      <p className={styles.error} {...form.getErrorProps(name)}>
        {form.errors[name]}
      </p>
    </div>
  )
}

function Outcome({ status, formError }: FormState<Booking>): ReactNode {
  return (
    <div className={styles.outcome}>
      <div role="status">
        {status === 'submitting' && (
          <Text muted className={styles.progress}>
            <Spinner /> Booking your place…
          </Text>
        )}
        {status === 'submitted' && <Notice tone="success">Your place is booked.</Notice>}
      </div>
      {formError && <Notice tone="danger">{formError}</Notice>}
    </div>
  )
}
