import './problems.css';
import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Finding, Severity } from '../../app/mod/finding.ts';
import { fileName, folderOf } from '../../app/pure/mod-paths.ts';
import { shortPath } from '../text.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Counts, Empty, SeverityIcon, countsOf } from '../ui/Notice.tsx';
import { SearchInput } from '../ui/SearchInput.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { Tree, type TreeNode } from '../ui/Tree.tsx';
import { useRemembered } from '../ui/remembered.ts';
import { useCheckState, useFindings, useWorkspace } from '../workspace/hooks.ts';

const ORDER = { error: 0, warning: 1, info: 2 };
const PLURALS = { error: 'errors', warning: 'warnings', info: 'notes' };
const MOST_SHOWN = 500;
const GROUPINGS = { file: 'By file', rule: 'By rule', none: 'List' };
const WITHOUT_FINDINGS = {
  checking: 'Checking…',
  failed: 'The mod could not be checked.',
  done: 'No errors or warnings.',
};

export function Problems({ height }: { height: number }): ReactNode {
  const workspace = useWorkspace();
  const findings = useFindings();
  const checkState = useCheckState();
  const [grouping, setGrouping] = useRemembered<keyof typeof GROUPINGS>('problem grouping', 'file');
  const [severities, setSeverities] = useState({ error: true, warning: true, info: false });
  const [filter, setFilter] = useState('');
  const shown = findings
    .filter(
      ({ severity, message, file, rule }) =>
        severities[severity] && `${message} ${file} ${rule}`.toLowerCase().includes(filter.toLowerCase()),
    )
    .sort((a, b) => ORDER[a.severity] - ORDER[b.severity]);

  const nodeOf = (finding: Finding): TreeNode => {
    const { severity, message, hint, rule, file, line, span, fix } = finding;
    const applyFix = (): Promise<void> => workspace.applyFix(finding);
    return {
      id: String(findings.indexOf(finding)),
      icon: <SeverityIcon severity={severity} />,
      label: message.replaceAll('\n', ' '),
      detail: hint,
      tooltip: `${message}\n${hint}\n${shortPath(file)} [${rule}]`,
      open: (isFirm) => workspace.show({ path: file, span }, { isFirm }),
      menu: fix && [{ title: fix.title, keys: '.', run: applyFix }],
      end: (
        <>
          {fix && (
            <Button tabIndex={-1} title={fix.title} onClick={applyFix}>
              Fix
            </Button>
          )}
          <span className="where ellipsis">
            {grouping === 'file' ? span && `line ${line}` : fileName(file) + (span ? `:${line}` : '')}
          </span>
        </>
      ),
    };
  };
  const listed = shown.slice(0, MOST_SHOWN);
  const groupsBy = (key: 'file' | 'rule'): TreeNode[] =>
    Array.from(
      Map.groupBy(listed, (finding) => finding[key]),
      ([name, members]) => ({
        id: `${key} ${name}`,
        label: fileName(name),
        detail: shortPath(folderOf(name)),
        isHeading: true,
        startsOpen: true,
        end: <Counts counts={countsOf(members)} />,
        children: members.map(nodeOf),
      }),
    );
  return (
    <section className="problems column" aria-label="Problems" tabIndex={-1} style={{ height }}>
      <div className="toolbar">
        <h2 className="caption">Problems</h2>
        <Segmented label="Group" options={GROUPINGS} value={grouping} onChange={setGrouping} />
        <span className="grow muted ellipsis">
          {shown.length > MOST_SHOWN && `The first ${MOST_SHOWN} are listed.`}
        </span>
        {(Object.keys(PLURALS) as Severity[]).map((severity) => (
          <Button
            key={severity}
            variant="quiet"
            title={`Show ${PLURALS[severity]}`}
            aria-pressed={severities[severity]}
            onClick={() => setSeverities({ ...severities, [severity]: !severities[severity] })}
          >
            <SeverityIcon severity={severity} />
            {findings.filter((finding) => finding.severity === severity).length}
          </Button>
        ))}
        <SearchInput label="Filter the problems" value={filter} onChange={setFilter} />
        <IconButton
          icon={X}
          label="Close the problems"
          onClick={() => workspace.store.setState({ showsProblems: false })}
        />
      </div>
      {shown.length === 0 ? (
        <Empty
          title={
            (filter || countsOf(findings).error + countsOf(findings).warning > 0) && checkState === 'done'
              ? 'No problem matches.'
              : WITHOUT_FINDINGS[checkState]
          }
        />
      ) : (
        <Tree label="Problems" nodes={grouping === 'none' ? listed.map(nodeOf) : groupsBy(grouping)} />
      )}
    </section>
  );
}
