export { useToast, type ToastApi, type ToastOptions } from './context'
export { ToastProvider, type ToastProviderProps } from './toast-provider'
