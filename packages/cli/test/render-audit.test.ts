import { auditPalette } from '@huewright/design';
import { describe, expect, it } from 'vitest';
import { renderAudit } from '../src/output/render-audit';

describe('renderAudit', () => {
  it('gives each check, each vision, and each failure with its fix', () => {
    const text = renderAudit(auditPalette(['#d62728', '#2ca02c', '#0a52bf']));
    expect(text).toMatch(/^pass +Contrast +3\.4:1 +at least 3:1 +#2ca02c on #ffffff$/m);
    expect(text).toMatch(/^FAIL +Separation .+ #d62728 and #2ca02c, deuteranopia$/m);
    expect(text).toMatch(/^deuteranopia +first 1 of 3 distinct$/m);
    expect(text).toMatch(/and need 14\.\n {2}change #[0-9a-f]{6} to #[0-9a-f]{6}$/);
  });

  it('says where there is no fix', () => {
    const audit = auditPalette(['#777'], { background: '#777', contrast: 10 });
    expect(renderAudit(audit)).toMatch(/needs 10:1\.\n {2}no small change mends this$/);
  });
});
