import './problems.css';
import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Finding } from '../../app/mod/finding.ts';
import { baseName, shortPath } from '../text.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Counts, Empty, SeverityIcon, countsOf } from '../ui/Notice.tsx';
import { SearchInput } from '../ui/SearchInput.tsx';
import { Tree, type TreeNode } from '../ui/Tree.tsx';
import { useCheckState, useFindings, useWorkspace } from '../workspace/hooks.ts';

const ORDER = { error: 0, warning: 1, info: 2 };
const MOST_SHOWN = 500;
const WITHOUT_FINDINGS = {
  checking: 'Checking…',
  failed: 'The mod could not be checked.',
  done: 'No errors or warnings.',
};

export function Problems({ height }: { height: number }): ReactNode {
  const workspace = useWorkspace();
  const findings = useFindings();
  const checkState = useCheckState();
  const [showsInfo, setShowsInfo] = useState(false);
  const [filter, setFilter] = useState('');
  const infoCount = findings.filter(({ severity }) => severity === 'info').length;
  const shown = findings
    .filter(
      ({ severity, message, file, rule }) =>
        (showsInfo || severity !== 'info') && `${message} ${file} ${rule}`.toLowerCase().includes(filter.toLowerCase()),
    )
    .sort((a, b) => ORDER[a.severity] - ORDER[b.severity]);

  const nodeOf = (finding: Finding, index: number): TreeNode => {
    const { severity, message, hint, rule, file, line, span, fix } = finding;
    const applyFix = (): Promise<void> => workspace.applyFix(finding);
    return {
      id: String(index),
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
            {baseName(file)}
            {span && `:${line}`}
          </span>
        </>
      ),
    };
  };
  return (
    <section className="problems column" aria-label="Problems" style={{ height }}>
      <div className="toolbar">
        <h2 className="caption">Problems</h2>
        <Counts counts={countsOf(findings)} />
        <span className="grow muted">{shown.length > MOST_SHOWN && `The first ${MOST_SHOWN} are listed.`}</span>
        <label className="row muted">
          <input type="checkbox" checked={showsInfo} onChange={({ target }) => setShowsInfo(target.checked)} />
          Show notes ({infoCount})
        </label>
        <SearchInput label="Filter the problems" value={filter} onChange={setFilter} />
        <IconButton
          icon={X}
          label="Close the problems"
          onClick={() => workspace.store.setState({ showsProblems: false })}
        />
      </div>
      {shown.length === 0 ? (
        <Empty title={filter && checkState === 'done' ? 'No problem matches.' : WITHOUT_FINDINGS[checkState]} />
      ) : (
        <Tree label="Problems" nodes={shown.slice(0, MOST_SHOWN).map(nodeOf)} />
      )}
    </section>
  );
}
