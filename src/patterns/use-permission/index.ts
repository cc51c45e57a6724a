export { useGeolocation, type GeolocationApis, type GeolocationState } from './use-geolocation'
export { usePermission, type Permission } from './use-permission'
