export { Dialog, type DialogProps, type DialogTriggerProps } from './dialog'
