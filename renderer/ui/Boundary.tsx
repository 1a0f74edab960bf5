import { Component, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import { Pending } from './Notice.tsx';

/** Keeps a view that fails from taking the window with it. */
export class Boundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <Pending error={this.state.error}>
        <Button onClick={() => this.setState({ error: undefined })}>Try again</Button>
      </Pending>
    );
  }
}
