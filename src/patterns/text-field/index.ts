export { Field, type FieldControlProps, type FieldProps, type FieldText } from './field'
export { ForwardRefTextField } from './forward-ref-text-field'
export { TextField, type TextFieldProps } from './text-field'
