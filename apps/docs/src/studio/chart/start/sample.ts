import text from './sample.svg?raw';

export const SAMPLE_URL = `data:image/svg+xml,${encodeURIComponent(text)}`;

export const sampleFile = (): File => new File([text], 'sample.svg');
