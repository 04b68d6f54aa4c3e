import type { PlainTable } from '@core/formats/tables/plain-table';
import { joinTable, likelyJoinKey, type JoinKey } from '@core/formats/trampr/info-file';
import type { Problem } from '@core/model/problem';
import type { InfoTable } from '@core/model/sample-info';
import { useMemo, useState, type ReactElement } from 'react';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { ProblemList } from '../../ui/ProblemList';

interface JoinDialogProps {
  readonly info: InfoTable;
  readonly table: PlainTable;
  readonly onDone: (joined?: { info: InfoTable; problems: readonly Problem[] }) => void;
}

/** Chooses the key by which a further table is joined to the samples' info. */
export function JoinDialog({ info, table, onDone }: JoinDialogProps): ReactElement {
  const [key, setKey] = useState(() => likelyJoinKey(info, table) ?? { ours: -1, theirs: 0 });
  const outcome = useMemo(() => joinTable(info, table, key), [info, table, key]);
  const choice = (
    side: keyof JoinKey,
    label: string,
    headings: readonly string[],
    first: number,
  ): ReactElement => (
    <>
      <label htmlFor={`join-${side}`}>{label}</label>
      <select
        id={`join-${side}`}
        value={key[side]}
        onChange={({ target }) => setKey({ ...key, [side]: Number(target.value) })}
      >
        {headings.map((heading, at) => (
          <option key={at} value={at + first}>
            {heading}
          </option>
        ))}
      </select>
    </>
  );
  return (
    <Dialog
      title={`Join ${table.file}`}
      onDismiss={() => onDone()}
      buttons={
        <>
          <Button onClick={() => onDone()}>Cancel</Button>
          <Button
            look="primary"
            disabled={!outcome.ok}
            onClick={() => outcome.ok && onDone(outcome.value)}
          >
            Join
          </Button>
        </>
      }
    >
      <p>Each sample gets the row of the table in which these two columns agree.</p>
      <div className="form">
        {choice('ours', 'In the samples', ['Sample', ...info.columns], -1)}
        {choice('theirs', 'In the table', table.header, 0)}
      </div>
      <ProblemList
        problems={[...table.problems, ...(outcome.ok ? outcome.value.problems : [outcome.problem])]}
        placeless
      />
    </Dialog>
  );
}
