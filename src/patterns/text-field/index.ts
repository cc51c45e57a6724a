export { Field, type FieldControlProps, type FieldProps, type FieldText } from './field'
export { TextField, type TextFieldProps } from './text-field'
