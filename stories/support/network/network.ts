import {
  createNetwork,
  type Backend,
  type Network,
  type Profile,
} from 'react-pattern-catalog/mocks'
import { PROFILES } from '#src/mocks/profiles'
import { mockBrowserState } from '../browser-state/mock-browser-state'
import { onMountEnd, perMount, type MountContext } from '../setup/per-mount'

const networksOf = perMount((): Pick<Network, 'settled' | 'setProfile'>[] => [])

function profileOf({ playFunction, viewMode, globals }: MountContext): Profile {
  if (mockBrowserState.get().offline) return 'offline'
  const playing = playFunction !== undefined && viewMode !== 'docs'
  return PROFILES.find((profile) => !playing && profile === globals.network) ?? 'instant'
}

function openNetwork<B extends Backend>(backend: B, context: MountContext): Network<B> {
  const network = createNetwork(backend)
  network.setProfile(profileOf(context))
  networksOf(context).push(network)
  onMountEnd(context, network.close)
  onMountEnd(
    context,
    mockBrowserState.subscribe(() => network.setProfile(profileOf(context))),
  )
  return network
}

/**
 * Declares a backend for the stories of a file. Call the result with a story's context to get that
 * mount's own network. Two demos in one story take two declarations.
 */
export function defineNetwork<B extends Backend>(
  createBackend: () => B,
): (context: MountContext) => Network<B> {
  const networkOf = perMount((context) => openNetwork(createBackend(), context))
  return (context) => {
    const network = networkOf(context)
    network.setProfile(profileOf(context))
    return network
  }
}

/** For a demo that opens networks as it goes. They all last until the story ends. */
export function createNetworkFactory<B extends Backend>(
  createBackend: () => B,
  context: MountContext,
): () => Network<B> {
  for (const network of networksOf(context)) network.setProfile(profileOf(context))
  return () => openNetwork(createBackend(), context)
}

export async function settleNetworks(context: MountContext): Promise<void> {
  await Promise.all(networksOf(context).map((network) => network.settled()))
}
