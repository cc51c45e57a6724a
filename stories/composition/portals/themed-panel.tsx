import { createContext, use, useState, type ReactNode } from 'react'
import { Dialog } from 'react-pattern-catalog/patterns/dialog'
import { Portal } from 'react-pattern-catalog/patterns/portal'
import { ToastProvider, useToast } from 'react-pattern-catalog/patterns/toast'
import { Tooltip } from 'react-pattern-catalog/patterns/tooltip'
import { Button } from '#src/ui/button'
import { Card, Row, Stack, Text } from '#stories/support/demo/layout'
import styles from './portals.module.css'

const UserContext = createContext('nobody')

function SignedIn(): ReactNode {
  return `Signed in as ${use(UserContext)}`
}

function Overlays({ switches }: { switches: ReactNode }): ReactNode {
  const [banner, setBanner] = useState(false)
  const toast = useToast()
  return (
    <Row>
      <Button onClick={() => setBanner(!banner)}>{banner ? 'Hide' : 'Show'} banner</Button>
      {banner && (
        <Portal>
          <Card role="note" className={styles.banner}>
            <SignedIn />
          </Card>
        </Portal>
      )}
      <Dialog
        title="Appearance"
        description={<SignedIn />}
        trigger={(props) => <Button {...props}>Open dialog</Button>}
      >
        <Stack>
          {switches}
          <Row>
            <Tooltip content={<SignedIn />} placement="bottom">
              {(props) => (
                <Button
                  {...props}
                  onClick={() => toast.show({ message: 'Saved on this device', tone: 'success' })}
                >
                  Save as default
                </Button>
              )}
            </Tooltip>
          </Row>
        </Stack>
      </Dialog>
    </Row>
  )
}

/** A part of a page with a context, a theme and a direction of its own. */
export function ThemedPanel(): ReactNode {
  const [dark, setDark] = useState(true)
  const [rtl, setRtl] = useState(false)
  const switches = (
    <Row>
      <Button onClick={() => setDark(!dark)}>Switch theme</Button>
      <Button onClick={() => setRtl(!rtl)}>Switch direction</Button>
    </Row>
  )
  return (
    <Stack
      data-rpc-theme={dark ? 'dark' : 'light'}
      dir={rtl ? 'rtl' : 'ltr'}
      className={styles.themed}
    >
      <UserContext value="Amara Okafor">
        <ToastProvider>
          <Text>This panel has its own theme and direction</Text>
          <Overlays switches={switches} />
          {switches}
        </ToastProvider>
      </UserContext>
    </Stack>
  )
}
