import { DIALECTS } from '../../dialects/dialects';
import { writeFilter } from '../../dialects/write-filter';
import type { Answer, Job } from './translator';

function answer({ name, subject }: Job): Answer {
  try {
    const dialect = DIALECTS.find((each) => each.name === name);
    if (!dialect) return { failure: `There is no dialect named ${name}.` };
    return { translation: writeFilter(dialect, subject.filter, subject.options, subject) };
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

addEventListener('message', ({ data }: MessageEvent<Job>) => postMessage(answer(data)));
