import { bytesOf, decode } from '../../shared/open-file';
import type { TableSource } from '../use-data-work';

const WORKBOOK = /\.(xls[xmb]?|ods|numbers)$/i;

export async function openTable(file: File): Promise<TableSource> {
  if (WORKBOOK.test(file.name))
    throw new Error('It is a workbook. Save the sheet as CSV, or copy its cells and paste them.');
  let note: string | undefined;
  const { text } = decode(await bytesOf(file), file.name, ({ message }) => (note = message));
  if (text.trim() === '') throw new Error('It is empty.');
  return { text, file: file.name, note };
}
