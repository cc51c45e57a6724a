import type { ReactNode } from 'react'
import {
  AuthProvider,
  withAuth,
  type WithAuthProps,
} from 'react-pattern-catalog/patterns/with-auth'
import { Badge } from '#src/ui/badge'
import { Card, Row, Text } from '#stories/support/demo/layout'
import styles from './cafe.module.css'
import { Handover } from './handover'

function Roles({ auth }: WithAuthProps): ReactNode {
  return <Badge tone="accent">{auth.user.roles.join(', ')}</Badge>
}

const RoleBadge = withAuth(Roles, { fallback: null })

export function Cafe({ apiUrl, title }: { apiUrl: string; title: string }): ReactNode {
  return (
    <AuthProvider baseUrl={apiUrl}>
      <Row spread className={styles.bar}>
        <Text>Harbour Café</Text>
        <RoleBadge />
      </Row>
      <Card className={styles.card}>
        <Handover title={title} />
      </Card>
    </AuthProvider>
  )
}
