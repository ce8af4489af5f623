import { readFileSync } from 'node:fs';

export const button = (page, name) => page.getByRole('button', { name, exact: true }).first();
export const press = (page, name) => button(page, name).press('Enter');
export const field = (page, label) => page.getByLabel(label, { exact: true });
export const choice = (page, name) => page.getByRole('combobox', { name, exact: true });
export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

const valuesOf = (fields) => fields.evaluateAll((all) => all.map(({ value }) => value));
export const hexes = (page) => valuesOf(page.getByLabel(/^Hex of/));
export const steps = (page, type) => valuesOf(page.getByLabel(`Pick ${type} step`));

export const inAddress = (page, text) =>
  page.waitForFunction((text) => location.hash.includes(text), text);

export async function generate(page, name = 'Generate') {
  await press(page, name);
  await page.getByRole('progressbar').waitFor({ state: 'detached' });
}

export async function paste(page, text) {
  await page.getByLabel('A list of colours').fill(text);
  await press(page, 'Load');
  await page
    .locator('.tools form :is([role=status], [role=alert]):not(:empty)')
    .first()
    .waitFor({ state: 'attached' });
}

export async function saved(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
  const bytes = readFileSync(await file.path());
  return { name: file.suggestedFilename(), bytes, text: bytes.toString() };
}

export async function download(page, format) {
  await choice(page, 'Format').selectOption(format);
  return saved(page, 'Download');
}

export async function drop(target, name, contents) {
  const dataTransfer = await target.page().evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(contents)]],
  );
  await target.dispatchEvent('drop', { dataTransfer });
}
