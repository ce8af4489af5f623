// eslint-disable-next-line @typescript-eslint/triple-slash-reference
/// <reference path="./client.d.ts" />
