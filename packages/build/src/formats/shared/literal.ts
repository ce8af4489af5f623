import { escapeForTerminal } from '@huewright/diagnostics';

/** A string that JSON and JavaScript read alike, and that can neither end a `<script>` nor hide text. */
export const quote = (text: string): string =>
  escapeForTerminal(JSON.stringify(text)).replaceAll('<', '\\u003c');
