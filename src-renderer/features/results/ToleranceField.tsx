import { parseBounds } from '@core/model/bounds';
import type { ReactElement } from 'react';
import { app } from '../../store/app';
import type { Result } from '../../store/results';
import { LiveField } from '../../ui/LiveField';
import { NumberField } from '../../ui/NumberField';

/** The rule of a result, with the tolerance that changes it as it is typed. */
export function ToleranceField({
  result: { window, comparison },
}: {
  readonly result: Result;
}): ReactElement {
  const { settings, set } = comparison;
  const rule = (
    <>
      <span className="muted">
        {settings.rule} rule{settings.rule === 'tramp' && `, ${settings.method}`}
      </span>
      <span className="divider" />
    </>
  );
  if (settings.rule === 'tramp') {
    return (
      <>
        {rule}
        <NumberField
          label="Accepted error"
          value={settings.acceptError}
          onChange={(acceptError: number) => void app.comparing.retune(window, { acceptError })}
        />
      </>
    );
  }
  const apply = (text: string): string | undefined => {
    const parsed = parseBounds(text);
    return parsed.ok
      ? void app.comparing.retune(window, { defaultBounds: text.trim() })
      : parsed.message;
  };
  return (
    <>
      {rule}
      <label htmlFor="tolerance">Default bounds</label>
      <LiveField
        id="tolerance"
        size={14}
        title="For this result only. Units with bounds of their own keep them."
        value={set.defaultBounds}
        apply={apply}
      />
    </>
  );
}
