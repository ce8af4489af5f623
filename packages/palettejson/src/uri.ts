// RFC 3986, section 3.
const PARTS = /^[a-z][a-z\d+.-]*:(?:\/\/([^/?#]*))?([^#]*)(?:#(.*))?$/i;
const AUTHORITY = /^(?:[^@[\]]*@)?(?:\[[\da-f:.]+\]|[^@:[\]]*)(?::\d*)?$/i;
const FORBIDDEN = /[^\w.~!$&'()*+,;=:@/?#[\]%-]|%(?![\da-f]{2})/i;

/** Whether a value is an absolute URI, as JSON Schema's `uri` format asks. */
export function isUri(value: unknown): value is string {
  if (typeof value !== 'string' || FORBIDDEN.test(value)) return false;
  const [whole, authority, rest = '', fragment = ''] = PARTS.exec(value) ?? [];
  if (!whole || /[#[\]]/.test(rest + fragment)) return false;
  return authority === undefined ? /^[^?]/.test(rest) : AUTHORITY.test(authority);
}
