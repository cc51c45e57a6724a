import { useEffect, useState, type ReactNode } from 'react'
import { loadProfile, ProfileView, type ProfileProps, type Result } from './profile'

export function ProfileFunction({ url, log }: ProfileProps): ReactNode {
  const [result, setResult] = useState<Result>()
  useEffect(() => {
    log('effect setup')
    const request = new AbortController()
    void loadProfile(url, request.signal).then((loaded) => {
      if (!request.signal.aborted) setResult(loaded)
    })
    return () => {
      log('effect cleanup')
      request.abort()
    }
  }, [url, log])
  return <ProfileView url={url} result={result} />
}
