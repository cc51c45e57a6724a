export { Dialog, type DialogProps, type DialogState, type DialogTriggerProps } from './dialog'
