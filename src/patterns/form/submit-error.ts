/** Throw this from `onSubmit` to put a server's messages beside the fields that they are about. */
export class SubmitError extends Error {
  override readonly name = 'SubmitError'
  /** A message for each field that the server rejected, by name. */
  readonly fields: Readonly<Record<string, string>>

  constructor(message: string, fields: Readonly<Record<string, string>>, options?: ErrorOptions) {
    super(message, options)
    this.fields = fields
  }
}
