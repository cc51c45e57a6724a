export {
  RequestError,
  type Reply,
  type TextResponse,
  type RequestErrorKind,
  type RequestOptions,
} from '../../lib/request'
export { AuthProvider, type AuthProviderProps } from './auth-provider'
export type { Auth } from './gate'
export type { AuthLabels } from './labels'
export type { User } from './session'
export { withAuth, type WithAuthOptions, type WithAuthProps } from './with-auth'
