export { Form, type FormProps, type FormState } from './form'
export { SubmitError } from './submit-error'
