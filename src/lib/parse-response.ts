import * as v from 'valibot'
import { RequestError } from './request-error'

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g

const isUnsafeInteger = (digits: string): boolean =>
  /^-?\d+$/.test(digits) && !Number.isSafeInteger(Number(digits))

const wouldBeRounded = (digits: string): boolean =>
  isUnsafeInteger(digits) && String(Number(digits)) !== digits

/** `undefined` if it is not JSON. An integer that `JSON.parse` would round is read as a string. */
export function parseJson(text: string, shouldQuote = wouldBeRounded): unknown {
  try {
    const source = text.replace(/^\uFEFF/, '')
    const json: unknown = JSON.parse(source)
    if (!/\d{16}/.test(source)) return json
    const quote = (token: string): string => (shouldQuote(token) ? `"${token}"` : token)
    return JSON.parse(source.replace(STRING_OR_NUMBER, quote))
  } catch {
    return undefined
  }
}

function describeInput({ input, received, expected, type }: v.BaseIssue<unknown>): string {
  if (input === undefined) return 'missing'
  const digits = received.replaceAll('"', '')
  return isUnsafeInteger(digits) && /number|integer/.test(expected ?? type)
    ? `${digits}, which is too large for a JavaScript number (past 2^53)`
    : `${received}, not ${expected ?? type}`
}

/** Reads text from a server as JSON of the given shape, or throws what is wrong with it. */
export function parseResponse<T>(text: string, schema: v.GenericSchema<unknown, T>): T {
  const json = parseJson(text)
  if (json === undefined && text.trim() !== '') {
    const got = /^\s*</.test(text) ? 'HTML' : 'unreadable text'
    throw new RequestError('bad-reply', `The server sent ${got} instead of JSON.`)
  }
  const result = v.safeParse(schema, json)
  if (result.success) return result.output
  if (json === undefined) {
    throw new RequestError('bad-reply', 'The server sent nothing instead of JSON.')
  }

  // A schema that takes large ids as strings also needs the few that happen to fit in a number.
  const quoted = v.safeParse(schema, parseJson(text, isUnsafeInteger))
  if (quoted.success) return quoted.output

  const [issue] = result.issues
  const path = v.getDotPath(issue)
  const detail = `${path ? `"${path}"` : 'it'} is ${describeInput(issue)}`
  throw new RequestError('bad-reply', `The server sent data of the wrong shape: ${detail}.`)
}
