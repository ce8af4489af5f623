import { ref, type Ref } from 'vue';

const NOTICE_TIME = 4000;

/** Copies text, and says for a moment how that went. */
export function useCopy(): {
  notice: Ref<string>;
  copy(text: string, success?: string): Promise<void>;
} {
  const notice = ref('');
  let timer: number | undefined;

  async function copy(text: string, success = 'Copied'): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      notice.value = success;
    } catch {
      notice.value = 'The browser refused to copy';
    }
    clearTimeout(timer);
    timer = window.setTimeout(() => (notice.value = ''), NOTICE_TIME);
  }
  return { notice, copy };
}
