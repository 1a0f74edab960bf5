import { Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Finding } from '../../app/mod/finding.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { useFindings, useWorkspace } from '../workspace/hooks.ts';

export function FindingNotices({ findings }: { findings: readonly Finding[] }): ReactNode {
  const workspace = useWorkspace();
  return findings.map((finding, index) => (
    <Notice key={index} severity={finding.severity} message={finding.message} hint={finding.hint}>
      {finding.fix && (
        <Button icon={Wrench} title={finding.fix.title} onClick={() => workspace.applyFix(finding)}>
          Fix
        </Button>
      )}
    </Notice>
  ));
}

/** Above a view: the findings about its file as a whole. */
export function FileProblems({ path, except }: { path: string; except?: string }): ReactNode {
  const findings = useFindings(path).filter(({ span, rule }) => !span && rule !== except);
  return (
    findings.length > 0 && (
      <div className="banners column" tabIndex={0} role="group" aria-label="Problems of this file">
        <FindingNotices findings={findings} />
      </div>
    )
  );
}
