export { protectedRoute } from './protected-route'
export { requireSignIn, getReturnPath, returnPathOf, type SignInOptions } from './sign-in'
export { UnsavedChangesGuard, type UnsavedChangesGuardProps } from './unsaved-changes-guard'
export { useFocusOnNavigation } from './use-focus-on-navigation'
