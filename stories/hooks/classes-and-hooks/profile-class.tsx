import { Component, type ReactNode } from 'react'
import { loadProfile, ProfileView, type ProfileProps, type Result } from './profile'

export class ProfileClass extends Component<ProfileProps, { result?: Result }> {
  override state: { result?: Result } = {}
  request?: AbortController

  override componentDidMount(): void {
    this.props.log('componentDidMount')
    this.load()
  }

  override componentDidUpdate(previous: ProfileProps): void {
    this.props.log('componentDidUpdate')
    // Without this check, each response would start another request.
    if (previous.url !== this.props.url) this.load()
  }

  override componentWillUnmount(): void {
    this.props.log('componentWillUnmount')
    this.request?.abort()
  }

  load(): void {
    this.request?.abort()
    this.request = new AbortController()
    const { signal } = this.request
    void loadProfile(this.props.url, signal).then((result) => {
      if (!signal.aborted) this.setState({ result })
    })
  }

  override render(): ReactNode {
    return <ProfileView url={this.props.url} result={this.state.result} />
  }
}
