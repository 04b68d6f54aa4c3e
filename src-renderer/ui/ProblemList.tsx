import { withThousandsSeparators } from '@core/model/phrases';
import { placeOf, type Problem, type Remedy } from '@core/model/problem';
import { group as groupBy } from 'd3-array';
import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { app } from '../shell/app';
import { Button } from './Button';
import { MenuButton } from './MenuButton';

const ICONS = { error: CircleAlert, warning: TriangleAlert, notice: Info };
const ORDER = Object.keys(ICONS);
const PAGE = 100;

function remedyLabel(remedy: Remedy): string {
  switch (remedy.kind) {
    case 'use-size-column':
      return `Use column ${remedy.column}`;
    case 'choose-columns':
      return 'Columns…';
    case 'choose-sheet':
      return 'Choose the sheet…';
    case 'choose-samples':
      return 'Import assistant…';
    case 'assign-runs':
      return 'Runs…';
    case 'settle-names':
      return 'Settle…';
    case 'rename':
      return `Read as ${remedy.choices[0]}`;
    case 'pool':
      return `Pool by ${remedy.by}`;
    case 'edit-value-sets':
      return 'Value sets…';
  }
}

function RemedyButton({
  problem,
  remedy,
}: {
  readonly problem: Problem;
  readonly remedy: Remedy;
}): ReactElement | null {
  const choices = remedy.kind === 'rename' ? remedy.choices : [undefined];
  // A file that did not open has no columns to go back to.
  const needsFile = remedy.kind === 'choose-columns' || remedy.kind === 'choose-sheet';
  if (choices.length === 0 || (needsFile && problem.fileId === undefined)) return null;
  if (choices.length === 1)
    return (
      <Button look="small" onClick={() => void app.problems.applyRemedy(problem, choices[0])}>
        {remedyLabel(remedy)}
      </Button>
    );
  const items = choices.map((choice) => ({
    label: choice!,
    action: () => void app.problems.applyRemedy(problem, choice),
  }));
  return (
    <MenuButton look="small" items={items}>
      Assign to
    </MenuButton>
  );
}

interface ProblemListProps {
  readonly problems: readonly Problem[];
  /** Whether problems offer their fixes and lead to their files. */
  readonly active?: boolean;
  /** Leaves the file out, where the list is about one. */
  readonly placeless?: boolean;
}

function ProblemRow({
  problem,
  active,
  placeless,
  children,
}: Omit<ProblemListProps, 'problems'> & { problem: Problem; children?: ReactNode }): ReactElement {
  const { severity, what, fix, remedy, fileId } = problem;
  const Icon = ICONS[severity];
  const place = placeless ? '' : placeOf(problem);
  return (
    <li>
      <Icon
        className={severity === 'notice' ? 'muted' : severity}
        role="img"
        aria-hidden={false}
        aria-label={severity}
      />
      <div>
        {place && active && fileId ? (
          <button type="button" className="link" onClick={() => app.view.showFile(fileId)}>
            {place}
          </button>
        ) : (
          <strong>{place}</strong>
        )}
        {place && ': '}
        {what} {fix && <span className="muted">{fix}</span>} {children}
      </div>
      {active && remedy && <RemedyButton problem={problem} remedy={remedy} />}
    </li>
  );
}

/** Problems of one kind as one line, which opens into their list. */
function ProblemGroup({ problems, ...props }: ProblemListProps): ReactElement {
  const [shown, setShown] = useState(0);
  const first = problems[0]!;
  const { code, severity, inCommon } = first;
  const rowsOf = (some: readonly Problem[]): ReactElement[] =>
    some.map((problem, at) => <ProblemRow key={at} problem={problem} {...props} />);
  if (problems.length <= (inCommon ? 1 : 2)) return <>{rowsOf(problems)}</>;
  const listed = inCommon ? problems : problems.slice(1);
  // One table assigns the runs of all the files.
  const remedy = first.remedy?.kind === 'assign-runs' ? first.remedy : undefined;
  const heading = inCommon
    ? { code, severity, remedy, what: `${withThousandsSeparators(problems.length)} ${inCommon}.` }
    : first;
  return (
    <>
      <ProblemRow problem={heading} {...props}>
        <button
          type="button"
          className="link"
          aria-expanded={shown > 0}
          onClick={() => setShown(shown > 0 ? 0 : PAGE)}
        >
          {shown > 0
            ? 'Hide the list'
            : inCommon
              ? 'Show them'
              : `Show ${withThousandsSeparators(listed.length)} more like this`}
        </button>
      </ProblemRow>
      {shown > 0 && (
        <li>
          <ul className="problems opened">
            {rowsOf(listed.slice(0, shown))}
            {listed.length > shown && (
              <li>
                <button type="button" className="link" onClick={() => setShown(shown + PAGE)}>
                  Show {withThousandsSeparators(listed.length - shown)} more
                </button>
              </li>
            )}
          </ul>
        </li>
      )}
    </>
  );
}

/** Problems in a list for each kind, the gravest first. */
export function problemsByKind(
  problems: readonly Problem[],
): [kind: string, problems: Problem[]][] {
  const sorted = problems.toSorted((a, b) => ORDER.indexOf(a.severity) - ORDER.indexOf(b.severity));
  return [...groupBy(sorted, ({ severity, code, inCommon }) => `${severity} ${code} ${inCommon}`)];
}

/** Problems, the gravest first. Many of one kind are one line. */
export function ProblemList({ problems, ...props }: ProblemListProps): ReactElement {
  return (
    <ul className="problems">
      {problemsByKind(problems).map(([kind, group]) => (
        <ProblemGroup key={kind} problems={group} {...props} />
      ))}
    </ul>
  );
}

/** The warnings and errors at the top of a page; nothing where there are none. */
export function PageProblems({
  problems,
  placeless,
}: Omit<ProblemListProps, 'active'>): ReactElement | null {
  const grave = problems.filter(({ severity }) => severity !== 'notice');
  if (grave.length === 0) return null;
  return (
    <div
      className={
        grave.some(({ severity }) => severity === 'error')
          ? 'page-problems failed'
          : 'page-problems'
      }
      tabIndex={0}
    >
      <ProblemList problems={grave} active placeless={placeless} />
    </div>
  );
}
