import type { ReactNode } from 'react'
import { useGeolocation, usePermission } from 'react-pattern-catalog/patterns/use-permission'

export default function App(): ReactNode {
  const place = useGeolocation()
  const notifications = usePermission('notifications')

  return (
    <>
      <p role="status">
        {place.status === 'prompt' && 'Share your location to see the weather near you.'}
        {place.status === 'locating' && 'Finding where you are…'}
        {place.status === 'located' && `You are at ${place.latitude}, ${place.longitude}.`}
        {place.status === 'denied' && 'Location is blocked. Allow it in your site settings.'}
        {place.status === 'unsupported' && 'This browser cannot tell where you are.'}
        {place.status === 'error' && place.message}
      </p>
      <button onClick={place.locate}>Use my location</button>
      {notifications === 'denied' && <p>Notifications are blocked, so you get no storm alerts.</p>}
    </>
  )
}
