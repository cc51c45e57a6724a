export { useGeolocation, type GeolocationOptions, type GeolocationState } from './use-geolocation'
export { usePermission, type Permission, type PermissionOptions } from './use-permission'
