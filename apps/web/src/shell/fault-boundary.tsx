import { Component, type ReactElement, type ReactNode } from "react";
import { useMessages } from "./language";
import { shellMessages } from "./shell-messages";
import { Notice } from "./states";

/** Shows a message in place of a blank page when drawing throws. */
export class FaultBoundary extends Component<{ children: ReactNode }, { fault?: Error }> {
  override state: { fault?: Error } = {};

  static getDerivedStateFromError(fault: Error): { fault: Error } {
    return { fault };
  }

  override render(): ReactNode {
    return this.state.fault ? <FaultNotice fault={this.state.fault} /> : this.props.children;
  }
}

function FaultNotice({ fault }: { fault: Error }): ReactElement {
  const text = useMessages(shellMessages);
  return (
    <Notice title={text.crashed} role="alert">
      <p lang="en">{fault.message}</p>
      <button type="button" className="button" onClick={() => location.reload()}>
        {text.retry}
      </button>
    </Notice>
  );
}
