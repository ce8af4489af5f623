import { auditPalette } from '@huewright/design';
import { describe, expect, it } from 'vitest';
import { renderAudit } from '../src/output/render-audit';

describe('renderAudit', () => {
  it('gives each check, each vision, and each failure with its fix', () => {
    const text = renderAudit(auditPalette(['#d62728', '#2ca02c', '#0a52bf']));
    expect(text).toMatch(/^pass +Contrast +3\.4:1 +at least 3:1 +#2ca02c on #ffffff$/m);
    expect(text).toMatch(/^FAIL +Separation .+ #d62728 and #2ca02c, deuteranopia$/m);
    expect(text).toMatch(/^deuteranopia +first 1 of 3 distinct$/m);
    expect(text).toMatch(
      /and need 14\.\n {2}Readers with .+\n {2}change #\w{6} to #\w{6}\n\n.+fix/,
    );
  });

  it('gives advice, not a bare failure, for a ramp as sound as viridis', () => {
    const viridis = ['#440154', '#3b528b', '#21918c', '#5ec962', '#fde725'];
    const text = renderAudit(auditPalette(viridis, { type: 'sequential', fixes: false }));
    expect(text).toMatch(/^miss +Unevenness[^]+^Usable, with advice\./m);
    expect(text).not.toContain('FAIL');
  });

  it('says where there is no fix', () => {
    const audit = auditPalette(['#777'], { background: '#777', contrast: 10 });
    expect(renderAudit(audit)).toMatch(/needs 10:1\.\n.+\n {2}no small change mends this$/m);
  });
});
