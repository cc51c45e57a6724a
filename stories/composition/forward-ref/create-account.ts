import * as v from 'valibot'
import { errorMessage } from '#src/lib/error-message'
import { RequestError, requestJson } from '#src/lib/request'

const Created = v.object({ username: v.string() })
const ValidationError = v.object({ errors: v.record(v.string(), v.pipe(v.string(), v.nonEmpty())) })

export type SignUpResult =
  | { status: 'created'; username: string }
  | { status: 'failed'; errors: Partial<Record<string, string>>; message: string }

/** Sends the form, and sorts a failure into errors for its fields and a message for the rest. */
export async function createAccount(apiUrl: string, form: FormData): Promise<SignUpResult> {
  try {
    const body = Object.fromEntries(form)
    const created = await requestJson(`${apiUrl}/accounts`, Created, { method: 'POST', body })
    return { status: 'created', ...created }
  } catch (error) {
    const body = error instanceof RequestError ? error.body : undefined
    const errors = v.is(ValidationError, body) ? body.errors : {}
    const entries = Object.entries(errors)
    // An error about a field that this form lacks must still be seen.
    const unmatched = entries.filter(([name]) => !form.has(name)).map(([, text]) => text)
    const message = entries.length > 0 ? unmatched.join(' ') : errorMessage(error)
    return { status: 'failed', errors, message }
  }
}
