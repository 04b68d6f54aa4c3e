import { Component, type ReactNode } from 'react';
import { Button } from '../../ui/Button';
import { Questions } from '../questions/Questions';

/** Keeps a fault in drawing from leaving the window blank. The work is in the workspace, and unharmed. */
export class Guard extends Component<{ readonly children: ReactNode }, { fault?: Error }> {
  override state: { fault?: Error } = {};

  static getDerivedStateFromError(fault: Error): { fault: Error } {
    return { fault };
  }

  override render(): ReactNode {
    if (!this.state.fault) return this.props.children;
    return (
      <main className="window empty" role="alert">
        <p>This window could not be drawn: {this.state.fault.message}</p>
        <p>
          That is a fault in Fragmatic. Your work is unchanged, and can still be saved from the File
          menu.
        </p>
        <Button onClick={() => this.setState({ fault: undefined })}>Try again</Button>
        <Questions />
      </main>
    );
  }
}
