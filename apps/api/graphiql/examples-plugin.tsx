import {
  type GraphiQLPlugin,
  StarIcon,
  UnStyledButton,
  useEditorContext,
  usePluginStore,
} from "@graphiql/react";
import { type ReactElement, useEffect, useState } from "react";
import type { Example } from "./adapt-examples";

function ExampleList({ examples }: { examples: readonly Example[] }): ReactElement {
  const { addTab, queryEditor, tabs, activeTabIndex } = useEditorContext({ nonNull: true });
  const [opening, setOpening] = useState<string>();
  const shown = tabs[activeTabIndex].query;

  // After the render in which a new tab has emptied the editor.
  useEffect(() => {
    if (opening === undefined) return;
    queryEditor?.setValue(opening);
    setOpening(undefined);
  }, [opening, queryEditor]);

  function open({ query }: Example): void {
    const typed = queryEditor?.getValue();
    const isOwnWork = typed?.trim() && !examples.some((example) => example.query === typed);
    if (isOwnWork) addTab();
    setOpening(query);
  }

  return (
    <section className="examples" aria-label="Examples">
      <h2>Examples</h2>
      <p>Choose one, then run it with Ctrl+Enter.</p>
      {examples.map((example) => (
        <UnStyledButton
          key={example.title}
          aria-current={example.query === shown}
          onClick={() => open(example)}
        >
          {example.title}
        </UnStyledButton>
      ))}
    </section>
  );
}

/** A side panel of worked examples. Opening one never overwrites what the user has typed. */
export function examplesPlugin(examples: readonly Example[]): GraphiQLPlugin {
  return { title: "Examples", icon: StarIcon, content: () => <ExampleList examples={examples} /> };
}

/** Opens the panel once. GraphiQL 4's own `visiblePlugin` selects a panel but leaves it folded away. */
export function ShowExamples(): null {
  const hasButtons = usePluginStore().plugins.length > 0;
  useEffect(() => {
    if (hasButtons) document.querySelector<HTMLElement>('[aria-label="Show Examples"]')?.click();
  }, [hasButtons]);
  return null;
}
